find_package(CLI11 REQUIRED)

add_library(coppice_app STATIC)
coppice_add_folders(coppice_app commands context shell)
target_link_libraries(coppice_app PUBLIC coppice_core PRIVATE CLI11::CLI11)

# Loading Qt takes longer than most commands do, so `coppice` does not link it. To draw, it hands
# its arguments to `coppice-gui`, which is the same program with Qt.
add_executable(coppice main.cpp)
target_link_libraries(coppice PRIVATE coppice_app)
add_executable(coppice-gui WIN32 MACOSX_BUNDLE)
coppice_add_folders(coppice-gui gui)
target_link_libraries(coppice-gui PRIVATE coppice_app coppice_ui)
add_dependencies(coppice coppice-gui)

set(gui_program coppice-gui${CMAKE_EXECUTABLE_SUFFIX})
if(WIN32)
    include(../resources/packaging/windows/programs.cmake)
elseif(APPLE)
    include(../resources/packaging/macos/application.cmake)
    set(gui_program Coppice.app/Contents/MacOS/Coppice)
endif()

coppice_way_between(${coppice_bin_dir} ${coppice_helper_dir} bin_to_helper)
coppice_way_between(${coppice_bin_dir} ${coppice_data_dir} bin_to_data)
coppice_way_between(${coppice_helper_dir} ${coppice_data_dir} helper_to_data)
target_compile_definitions(coppice_app
    PRIVATE COPPICE_GUI_PROGRAM="${gui_program}" COPPICE_BIN_TO_HELPER="${bin_to_helper}"
            COPPICE_BIN_TO_DATA="${bin_to_data}" COPPICE_HELPER_TO_DATA="${helper_to_data}")

install(TARGETS coppice DESTINATION ${coppice_bin_dir})
install(TARGETS coppice-gui DESTINATION ${coppice_helper_dir})
