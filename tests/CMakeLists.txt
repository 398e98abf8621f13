find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

add_library(evensides_made_up STATIC support/made_up.cpp)
target_link_libraries(evensides_made_up PUBLIC evensides_core)
target_compile_definitions(evensides_made_up PUBLIC EVENSIDES_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           EVENSIDES_BIN_DIR="${PROJECT_BINARY_DIR}/bin")

if(EVENSIDES_BENCHMARKS)
    add_subdirectory(bench)
endif()
if(NOT EVENSIDES_TESTS)
    return()
endif()

find_package(GTest REQUIRED)
include(GoogleTest)

add_library(evensides_test_main STATIC support/main.cpp)
target_link_libraries(evensides_test_main PUBLIC evensides_made_up evensides_ui Qt6::Test GTest::gmock)
target_precompile_headers(evensides_test_main PRIVATE <QtWidgets> <QtTest> <gmock/gmock.h> <stop_token> <thread>)

add_executable(screenshots EXCLUDE_FROM_ALL screenshots/main.cpp)
target_link_libraries(screenshots PRIVATE evensides_ui Qt6::Test)

# One program per folder: core/solve becomes test_core_solve.
file(GLOB_RECURSE folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(TRANSFORM folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
    string(REPLACE / _ name test_${folder})
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE evensides_test_main)
    target_precompile_headers(${name} REUSE_FROM evensides_test_main)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300 LABELS ${folder})
endforeach()

if(NOT EVENSIDES_SANITIZERS)
    add_test(NAME Package.AProgramOutsideTheCheckoutFormsTeamsWithTheNetwork
             COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DGENERATOR=${CMAKE_GENERATOR}
                     -DCOMPILER=${CMAKE_CXX_COMPILER} -P ${CMAKE_CURRENT_SOURCE_DIR}/package/install_and_run.cmake)
endif()

# These tests start the real programs.
add_subdirectory(app/window/typist)
add_dependencies(test_app_window evensides evensides_typist)
add_dependencies(test_app_cli evensides-cli)
