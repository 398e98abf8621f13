find_package(CLI11 REQUIRED)
evensides_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/cli)
add_executable(evensides-cli ${sources})
target_link_libraries(evensides-cli PRIVATE evensides_ui CLI11::CLI11)
target_precompile_headers(evensides-cli REUSE_FROM evensides_ui)

add_subdirectory(window)
