evensides_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(evensides_ui STATIC ${sources})
set_target_properties(evensides_ui PROPERTIES AUTOMOC ON UNITY_BUILD_MODE GROUP)
target_link_libraries(evensides_ui PUBLIC evensides_core Qt6::Widgets Qt6::Charts Qt6::Svg Qt6::PrintSupport)
target_precompile_headers(evensides_ui PRIVATE <QtWidgets> <span> <stop_token> <thread>)

file(GLOB_RECURSE bundled CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*
     ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(evensides_ui bundled PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${bundled})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(evensides_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
