cmake_minimum_required(VERSION 3.25)
project(Coppice VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Map a set of evolutionary trees and explore their consensus")

option(COPPICE_BUILD_TESTS "Build the tests and the benchmark drivers" OFF)
option(COPPICE_BUILD_FUZZERS "With the tests, build the libFuzzer targets (needs Clang)" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_UNITY_BUILD ON CACHE BOOL "Compile each folder as one unit, which is several times faster")

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Fused multiply-adds would make results differ between processors.
    add_compile_options(-Wall -Wextra -Wconversion -ffp-contract=off)
endif()

include(GNUInstallDirs)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Svg)

# Adds every source file under the given folders to a target, so that a new file needs no entry.
function(coppice_add_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.hpp)
        target_sources(${target} PRIVATE ${files})
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH parent)
            cmake_path(GET parent FILENAME group)
            set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources)
if(COPPICE_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
