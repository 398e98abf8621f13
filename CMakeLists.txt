cmake_minimum_required(VERSION 3.25)
project(Evensides VERSION 1.0.0 DESCRIPTION "Splits a roster into fair teams" LANGUAGES C CXX)

option(EVENSIDES_TESTS "Build the tests" OFF)
option(EVENSIDES_BENCHMARKS "Offer the benchmarks as the target 'benchmarks'" OFF)
set(EVENSIDES_SANITIZERS "" CACHE STRING "Sanitizers to build with, separated by commas")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# The build tree mirrors an installation, so the programs find the network module the same way in both.
include(GNUInstallDirs)
set(EVENSIDES_MODULE_DIR lib/evensides)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${EVENSIDES_MODULE_DIR})

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg PrintSupport)
find_package(Threads REQUIRED)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers)
    # A unity build includes each source, so GCC takes its file-local types for a header's.
    add_compile_options(-Wshadow $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    # Fused multiply-adds round differently, and one seed must give one result on every processor.
    add_compile_options(-ffp-contract=off)
endif()
if(EVENSIDES_SANITIZERS)
    add_compile_options(-fsanitize=${EVENSIDES_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${EVENSIDES_SANITIZERS})
endif()
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400)

# Every source file below the given folders. A unity build compiles each folder as one file, which is several times
# quicker from cold; scripts/lint sees to it that their file-local names do not clash.
function(evensides_sources result)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    foreach(file IN LISTS files)
        cmake_path(GET file PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder)
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set(${result} ${files} PARENT_SCOPE)
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(translations)
add_subdirectory(app)
add_subdirectory(resources)
if(EVENSIDES_TESTS OR EVENSIDES_BENCHMARKS)
    enable_testing()
    add_subdirectory(tests)
endif()
