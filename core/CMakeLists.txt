find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FileFormats REQUIRED IMPORTED_TARGET uchardet libzip)
# Not through pkg-config: xlsxwriter.pc asks for minizip, whose zip.h would then hide libzip's.
find_path(XLSXWRITER_INCLUDE_DIR xlsxwriter.h REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)

evensides_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(FILTER sources EXCLUDE REGEX /embed/torch/)
add_library(evensides_core STATIC ${sources})
target_include_directories(evensides_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(evensides_core SYSTEM PRIVATE ${GLPK_INCLUDE_DIR} ${XLSXWRITER_INCLUDE_DIR})
target_link_libraries(evensides_core PUBLIC Qt6::Core Eigen3::Eigen Threads::Threads
                      PRIVATE PkgConfig::FileFormats ${GLPK_LIBRARY} ${XLSXWRITER_LIBRARY})
target_compile_definitions(evensides_core PUBLIC EVENSIDES_VERSION="${PROJECT_VERSION}"
                           PRIVATE EVENSIDES_MODULE_DIR="${EVENSIDES_MODULE_DIR}")
target_precompile_headers(evensides_core PRIVATE <QCoreApplication> <QHash> <QLocale> <QMap> <QRegularExpression> <QSet>
                          <Eigen/Core> <algorithm> <functional> <memory> <span> <stop_token> <thread>)
# Unoptimised Eigen and search loops would make the tests many times slower.
target_compile_options(evensides_core PRIVATE $<$<AND:$<CONFIG:Debug>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)

add_subdirectory(embed/torch)
