find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(hwy REQUIRED)
find_package(ZLIB REQUIRED)

add_library(coppice_testing STATIC)
coppice_add_folders(coppice_testing reference support)
target_compile_definitions(coppice_testing PUBLIC COPPICE_PROGRAM="$<TARGET_FILE_NAME:coppice>"
                                                  COPPICE_PROJECTS="${CMAKE_CURRENT_SOURCE_DIR}/projects")
target_link_libraries(coppice_testing PUBLIC coppice_core Boost::headers Qt6::Test)

# One executable for many suites, since linking and Qt's headers are what take the time.
# The file `io/newick_test.cpp` holds the suite `NewickTest`, which becomes one CTest test.
function(coppice_add_suites target main)
    add_executable(${target} ${main})
    coppice_add_folders(${target} ${ARGN})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    get_target_property(files ${target} SOURCES)
    list(FILTER files INCLUDE REGEX "_test\\.cpp$")
    set(suites "")
    foreach(file IN LISTS files)
        file(STRINGS ${file} line REGEX "^COPPICE_SUITE")
        string(REGEX REPLACE "COPPICE_SUITE\\((.*)\\)" "\\1" suite "${line}")
        string(APPEND suites " SUITE(${suite})")
        # Qt Test's crash handler can hang on a damaged heap.
        add_test(NAME ${suite} COMMAND ${target} ${suite} -nocrashhandler)
        set_tests_properties(${suite} PROPERTIES TIMEOUT 900 LABELS ${target})
    endforeach()
    file(CONFIGURE OUTPUT ${target}/suites.hpp CONTENT "#define COPPICE_SUITES(SUITE)${suites}\n")
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target})
    target_link_libraries(${target} PRIVATE coppice_testing)
endfunction()

coppice_add_suites(core-tests main.cpp analysis app base consensus genes io project runs space structures study summaries trees)
target_compile_definitions(core-tests PRIVATE COPPICE_SEEDS="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/seeds")
target_link_libraries(core-tests PRIVATE hwy::hwy ZLIB::ZLIB)
add_dependencies(core-tests coppice)

coppice_add_suites(ui-tests main.cpp ui)
target_compile_definitions(ui-tests PRIVATE COPPICE_TESTS_WIDGETS)
target_link_libraries(ui-tests PRIVATE coppice_ui)
add_dependencies(ui-tests coppice)

add_executable(coppice-bench)
coppice_add_folders(coppice-bench bench)
target_link_libraries(coppice-bench PRIVATE coppice_testing coppice_ui)

if(COPPICE_FOREIGN_QT)
    foreach(program coppice-gui core-tests ui-tests coppice-bench)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/foreign_qt.cpp)
    endforeach()
endif()

add_subdirectory(fuzz)

# What the linter needs before it can parse every file.
add_custom_target(generated_sources)
add_dependencies(generated_sources core-tests_autogen ui-tests_autogen)
