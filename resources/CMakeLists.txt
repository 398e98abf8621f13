# What is installed, and the Debian package made of it. Icons, examples and translations are inside the programs.
install(TARGETS evensides evensides-cli RUNTIME DESTINATION bin BUNDLE DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION share/doc/evensides)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs examples DESTINATION share/doc/evensides)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION share/doc/evensides RENAME copyright)
if(EVENSIDES_DEPLOY AND Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    include(deploy.cmake)
endif()
if(NOT CMAKE_SYSTEM_NAME MATCHES "Linux|BSD")
    return()
endif()

set(id org.evensides.Evensides)
install(FILES desktop/${id}.desktop DESTINATION share/applications)
install(FILES desktop/${id}.metainfo.xml DESTINATION share/metainfo)
install(FILES desktop/${id}.mime.xml DESTINATION share/mime/packages RENAME ${id}.xml)
install(FILES icons/evensides.svg DESTINATION share/icons/hicolor/scalable/apps RENAME ${id}.svg)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME evensides)
set(CPACK_PACKAGE_CONTACT "The Evensides maintainers <maintainers@evensides.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "splits a roster into fair teams")
set(CPACK_PACKAGE_DESCRIPTION
    "Opens the spreadsheet that a coach already has, and forms teams that are even\n\
in every skill, keep friends together and obey every rule.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Evensides;Unspecified;/")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
# dpkg-shlibdeps finds the libraries of both programs and of the network module; plugins and data it cannot see.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-noto-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info, hicolor-icon-theme, qt6-gtk-platformtheme, fonts-noto-cjk")
include(CPack)
