# Without a version, since Eigen 5 does not call itself compatible with 3.4.
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FileFormats REQUIRED uchardet libzip)
set(includes ${FileFormats_INCLUDE_DIRS})
set(libraries ${FileFormats_LINK_LIBRARIES})
if(NOT Iconv_IS_BUILT_IN)
    list(APPEND includes ${Iconv_INCLUDE_DIRS})
    list(APPEND libraries ${Iconv_LIBRARIES})
endif()
# Not through pkg-config: GLPK has no file for it, and xlsxwriter.pc asks for minizip, whose zip.h would hide libzip's.
foreach(name freexl glpk xlsxwriter)
    find_path(${name}_INCLUDE_DIR ${name}.h REQUIRED)
    find_library(${name}_LIBRARY ${name} REQUIRED)
    list(APPEND includes ${${name}_INCLUDE_DIR})
    list(APPEND libraries ${${name}_LIBRARY})
endforeach()

evensides_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(FILTER sources EXCLUDE REGEX "/core/(embed/torch|package)/")
set(numeric ${sources})
list(FILTER numeric INCLUDE REGEX "/core/(embed|layout|results|solve)/")
list(REMOVE_ITEM sources ${numeric})

# Unoptimised Eigen and search loops would make the tests many times slower; optimising the rest only slows the build.
add_library(evensides_numeric OBJECT ${numeric})
target_compile_options(evensides_numeric PRIVATE $<$<AND:$<CONFIG:Debug>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)

# Not through qt_add_resources(TARGET), whose object library every program would have to link beside the core.
file(GLOB vocabulary CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/vocabulary/*.txt)
list(TRANSFORM vocabulary REPLACE "^.*/([^/]+)$" "<file alias='\\1'>\\0</file>")
list(JOIN vocabulary "\n" vocabulary)
file(CONFIGURE OUTPUT evensides_vocabulary.qrc CONTENT "<RCC><qresource prefix='vocabulary'>${vocabulary}</qresource></RCC>")
qt_add_resources(sources ${CMAKE_CURRENT_BINARY_DIR}/evensides_vocabulary.qrc)

add_library(evensides_core STATIC ${sources} $<TARGET_OBJECTS:evensides_numeric>)

foreach(target evensides_numeric evensides_core)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_include_directories(${target} SYSTEM PRIVATE ${includes})
    target_link_libraries(${target} PUBLIC Qt6::Core Eigen3::Eigen Threads::Threads PRIVATE ${libraries})
    target_compile_options(${target} PUBLIC ${EVENSIDES_LIBRARY_FLAGS})
    target_link_options(${target} PUBLIC ${EVENSIDES_LIBRARY_FLAGS})
    target_compile_definitions(${target} PUBLIC EVENSIDES_VERSION="${PROJECT_VERSION}"
                               PRIVATE EVENSIDES_MODULE_DIR="${EVENSIDES_MODULE_DIR}")
    target_precompile_headers(${target} PRIVATE <QCoreApplication> <QHash> <QJsonObject> <QLocale> <QMap> <QSet>
                              <algorithm> <functional> <map> <memory> <span> <stop_token> <thread> <variant>)
endforeach()
target_precompile_headers(evensides_numeric PRIVATE <Eigen/Core>)
target_precompile_headers(evensides_core PRIVATE <QRegularExpression>)

add_subdirectory(embed/torch)
add_subdirectory(package)
