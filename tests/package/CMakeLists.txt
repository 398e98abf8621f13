# A program outside the checkout, as docs/library.md describes it. install_and_run.cmake builds it.
cmake_minimum_required(VERSION 3.25)
project(Splitter LANGUAGES CXX)

find_package(Evensides REQUIRED)
add_executable(splitter main.cpp)
target_link_libraries(splitter PRIVATE Evensides::core)
