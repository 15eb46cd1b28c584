# Gives both programs their icon, version and manifest.
enable_language(RC)
set(coppice_windows_dir ${CMAKE_CURRENT_LIST_DIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/coppice.rc.in coppice.rc @ONLY)
foreach(program coppice coppice-gui)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/coppice.rc)
endforeach()
