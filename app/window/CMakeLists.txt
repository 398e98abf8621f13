add_executable(evensides WIN32 main.cpp)
target_link_libraries(evensides PRIVATE evensides_ui)
target_precompile_headers(evensides REUSE_FROM evensides_ui)

if(APPLE)
    set_target_properties(evensides PROPERTIES MACOSX_BUNDLE ON
                          MACOSX_BUNDLE_INFO_PLIST ${PROJECT_SOURCE_DIR}/resources/desktop/Info.plist.in)
    # The program looks for the module one folder above its own.
    add_custom_command(TARGET evensides POST_BUILD VERBATIM COMMAND ${CMAKE_COMMAND} -E copy_directory
                       $<TARGET_FILE_DIR:evensides_network> $<TARGET_BUNDLE_CONTENT_DIR:evensides>/${EVENSIDES_MODULE_DIR})
endif()
