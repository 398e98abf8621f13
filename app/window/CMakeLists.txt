add_executable(evensides WIN32 main.cpp)
target_link_libraries(evensides PRIVATE evensides_ui)
target_precompile_headers(evensides REUSE_FROM evensides_ui)

if(EVENSIDES_TESTS)
    add_subdirectory(${PROJECT_SOURCE_DIR}/tests/app/window/typist typist)
endif()
