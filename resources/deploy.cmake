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
if(UNIX AND NOT APPLE)
    # The command line draws its PDFs on this platform.
    install(CODE [[file(INSTALL "$<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin>"
                        DESTINATION "${QT_DEPLOY_PREFIX}/${QT_DEPLOY_PLUGINS_DIR}/platforms")]])
endif()

# On Windows they copy only Qt. A DLL is looked for beside the program, for the module too.
if(WIN32)
    install(TARGETS evensides RUNTIME_DEPENDENCY_SET others RUNTIME DESTINATION bin)
    install(TARGETS evensides_network RUNTIME_DEPENDENCY_SET others LIBRARY DESTINATION ${EVENSIDES_MODULE_DIR})
    install(RUNTIME_DEPENDENCY_SET others DIRECTORIES $ENV{PATH} PRE_EXCLUDE_REGEXES "^(api|ext)-ms-" "^[Qq]t6"
            POST_EXCLUDE_REGEXES "[Ss]ystem32" RUNTIME DESTINATION bin)
endif()

# An MKL that is not linked into LibTorch opens its kernels by name, which no tool sees.
if(TORCH_LIBRARY)
    cmake_path(GET TORCH_LIBRARY PARENT_PATH torch_folder)
    file(GLOB kernels ${torch_folder}/*mkl_*)
    list(FILTER kernels INCLUDE REGEX "mkl_(vml_|def|mc|avx)[^/]*$")
    install(FILES ${kernels} DESTINATION $<IF:$<BOOL:${WIN32}>,bin,lib>)
endif()
