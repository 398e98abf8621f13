# The CMake package: find_package(Evensides) gives Evensides::core. The Debian package leaves this component out.
include(CMakePackageConfigHelpers)
set(folder lib/cmake/Evensides)
add_library(Evensides::core ALIAS evensides_core)
set_target_properties(evensides_core PROPERTIES EXPORT_NAME core)

install(TARGETS evensides_core EXPORT EvensidesTargets ARCHIVE DESTINATION lib COMPONENT library
        INCLUDES DESTINATION include/evensides)
# All of them, as in 1.0; docs/library.md says which are public.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core DESTINATION include/evensides COMPONENT library
        FILES_MATCHING PATTERN *.h PATTERN torch EXCLUDE PATTERN package EXCLUDE)
install(EXPORT EvensidesTargets NAMESPACE Evensides:: DESTINATION ${folder} COMPONENT library)

configure_file(EvensidesConfig.cmake.in EvensidesConfig.cmake @ONLY)
write_basic_package_version_file(EvensidesConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/EvensidesConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/EvensidesConfigVersion.cmake
        network_folder.cpp DESTINATION ${folder} COMPONENT library)
