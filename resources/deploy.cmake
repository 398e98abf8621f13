# For systems without a package manager: Qt's own tools install what the window and the network module need.
if(APPLE)
    set(program evensides.app)
    set(module ${program}/Contents/${EVENSIDES_MODULE_DIR}/$<TARGET_FILE_NAME:evensides_network>)
else()
    set(program bin/$<TARGET_FILE_NAME:evensides>)
    set(module ${EVENSIDES_MODULE_DIR}/$<TARGET_FILE_NAME:evensides_network>)
endif()
if(UNIX AND NOT APPLE)
    set_target_properties(evensides evensides-cli PROPERTIES INSTALL_RPATH $ORIGIN/../lib)
    set_target_properties(evensides_network PROPERTIES INSTALL_RPATH $ORIGIN/..)
endif()
qt_generate_deploy_script(TARGET evensides OUTPUT_SCRIPT script CONTENT
    "qt_deploy_runtime_dependencies(EXECUTABLE ${program} ADDITIONAL_MODULES ${module} GENERATE_QT_CONF)")
install(SCRIPT ${script})

# On Windows they copy only Qt. A DLL is looked for beside the program, for the module too.
if(WIN32)
    install(TARGETS evensides RUNTIME_DEPENDENCY_SET others RUNTIME DESTINATION bin)
    install(TARGETS evensides_network RUNTIME_DEPENDENCY_SET others LIBRARY DESTINATION ${EVENSIDES_MODULE_DIR})
    install(RUNTIME_DEPENDENCY_SET others DIRECTORIES $ENV{PATH} PRE_EXCLUDE_REGEXES "^(api|ext)-ms-" "^[Qq]t6"
            POST_EXCLUDE_REGEXES "[Ss]ystem32" RUNTIME DESTINATION bin)
endif()
