add_executable(evensides WIN32 main.cpp)
target_link_libraries(evensides PRIVATE evensides_ui)
target_precompile_headers(evensides REUSE_FROM evensides_ui)
