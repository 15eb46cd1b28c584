# Where the parts are installed, from the prefix. They find each other by these relative ways, so an
# installed Coppice can be moved.
include(GNUInstallDirs)

if(WIN32)
    foreach(part bin helper data doc)
        set(coppice_${part}_dir .)
    endforeach()
else()
    set(coppice_bin_dir ${CMAKE_INSTALL_BINDIR})
    set(coppice_helper_dir ${CMAKE_INSTALL_LIBEXECDIR}/coppice)
    set(coppice_data_dir ${CMAKE_INSTALL_DATADIR}/coppice)
    set(coppice_doc_dir ${CMAKE_INSTALL_DATADIR}/doc/coppice)
endif()
if(APPLE)
    set(coppice_helper_dir Applications)
endif()

# Libraries from conda or Homebrew are not where the system looks for them.
if(NOT DEFINED CMAKE_INSTALL_RPATH_USE_LINK_PATH)
    set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
endif()

function(coppice_way_between from to result)
    cmake_path(ABSOLUTE_PATH from BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX} NORMALIZE)
    cmake_path(ABSOLUTE_PATH to BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX} NORMALIZE)
    cmake_path(RELATIVE_PATH to BASE_DIRECTORY ${from} OUTPUT_VARIABLE way)
    set(${result} ${way} PARENT_SCOPE)
endfunction()
