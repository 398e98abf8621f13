add_library(evensides_typist MODULE typist.cpp typist.h)
set_target_properties(evensides_typist PROPERTIES AUTOMOC ON
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/plugins/generic)
target_include_directories(evensides_typist PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(evensides_typist PRIVATE Qt6::Gui Qt6::Test)
