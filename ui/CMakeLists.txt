coppice_find_qcustomplot()

add_library(coppice_ui STATIC)
coppice_add_folders(coppice_ui .)
set_target_properties(coppice_ui PROPERTIES AUTOMOC ON)
file(GLOB icons CONFIGURE_DEPENDS ../resources/coppice.svg ../resources/icons/*.svg)
qt_add_resources(coppice_ui icons PREFIX / BASE ../resources FILES ${icons})
file(GLOB manual CONFIGURE_DEPENDS ../README.md ../resources/example/README.md ../docs/*.md ../docs/images/*.png)
qt_add_resources(coppice_ui manual PREFIX /manual BASE .. FILES ${manual})
target_compile_definitions(coppice_ui PUBLIC QT_NO_CAST_TO_ASCII)
target_link_libraries(coppice_ui
    PUBLIC coppice_core Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Qt6::Svg)
