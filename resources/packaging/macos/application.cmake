# Makes the window's program Coppice.app, with its own icon and example.
file(GLOB example ${PROJECT_SOURCE_DIR}/resources/example/*.gz)
set(icon ${CMAKE_CURRENT_LIST_DIR}/coppice.icns)
target_sources(coppice-gui PRIVATE ${icon} ${example})
set_source_files_properties(${icon} PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
set_source_files_properties(${example} PROPERTIES MACOSX_PACKAGE_LOCATION Resources/example)
set_target_properties(coppice-gui PROPERTIES
    OUTPUT_NAME Coppice
    MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/Info.plist.in
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION})
