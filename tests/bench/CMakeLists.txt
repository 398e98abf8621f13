find_package(benchmark REQUIRED)

# One program per file or folder: import_bench.cpp becomes import_bench.
add_custom_target(benchmarks)
file(GLOB entries CONFIGURE_DEPENDS *_bench.cpp *_bench)
foreach(entry IN LISTS entries)
    cmake_path(GET entry STEM name)
    if(IS_DIRECTORY ${entry})
        evensides_sources(entry ${entry})
    endif()
    add_executable(${name} EXCLUDE_FROM_ALL ${entry})
    target_link_libraries(${name} PRIVATE evensides_made_up evensides_ui Qt6::Test benchmark::benchmark)
    add_dependencies(benchmarks ${name})
endforeach()
