# The build only compiles the catalogues; scripts/translations brings them up to date with the sources.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)

add_library(evensides_translations OBJECT)
qt_add_resources(evensides_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled})
target_link_libraries(evensides_ui INTERFACE $<TARGET_OBJECTS:evensides_translations>)
