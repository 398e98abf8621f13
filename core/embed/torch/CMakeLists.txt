# The network module: the only code that sees LibTorch. The programs open it when they first train, since linking
# LibTorch would make every start many times slower.
add_library(evensides_network MODULE model.cpp operations.cpp operations.h)
target_include_directories(evensides_network PRIVATE ${PROJECT_SOURCE_DIR})
set_target_properties(evensides_network PROPERTIES WINDOWS_EXPORT_ALL_SYMBOLS ON INSTALL_RPATH_USE_LINK_PATH ON)

find_package(Torch 2 QUIET CONFIG)
if(Torch_FOUND)
    target_include_directories(evensides_network SYSTEM PRIVATE ${TORCH_INCLUDE_DIRS})
    target_link_libraries(evensides_network PRIVATE torch_cpu)
else()
    # The package of LibTorch 1.13 prints warnings of its own, and Clang rejects its headers as C++20.
    find_path(TORCH_API_INCLUDE_DIR torch/optim/adam.h PATH_SUFFIXES torch/csrc/api/include REQUIRED)
    find_path(TORCH_INCLUDE_DIR ATen/ATen.h REQUIRED)
    find_library(TORCH_CPU_LIBRARY torch_cpu REQUIRED)
    find_library(TORCH_C10_LIBRARY c10 REQUIRED)
    target_include_directories(evensides_network SYSTEM PRIVATE ${TORCH_INCLUDE_DIR} ${TORCH_API_INCLUDE_DIR})
    target_link_libraries(evensides_network PRIVATE ${TORCH_CPU_LIBRARY} ${TORCH_C10_LIBRARY})
    set_target_properties(evensides_network PROPERTIES CXX_STANDARD 17)
endif()
# The time is spent inside LibTorch, so optimising this glue would only lengthen the build.
target_compile_options(evensides_network PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

add_dependencies(evensides_core evensides_network)
install(TARGETS evensides_network LIBRARY DESTINATION ${EVENSIDES_MODULE_DIR})
