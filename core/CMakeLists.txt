find_package(Eigen3 REQUIRED NO_MODULE)
find_package(FastFloat REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
coppice_find_spectra()
# conda-forge ships no CMake package for Boost's headers alone. This one came with Boost 1.81.
find_path(BOOST_INCLUDE_DIR boost/unordered/unordered_flat_map.hpp REQUIRED)
add_library(Boost::headers INTERFACE IMPORTED GLOBAL)
target_include_directories(Boost::headers INTERFACE ${BOOST_INCLUDE_DIR})
# Debian ships no CMake package for utf8proc.
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

add_library(coppice_core STATIC)
coppice_add_folders(coppice_core .)

target_compile_definitions(coppice_core PUBLIC COPPICE_VERSION="${PROJECT_VERSION}")
if(UTF8PROC_LIBRARY MATCHES "lib[a-z0-9]+\\.a$")
    target_compile_definitions(coppice_core PRIVATE UTF8PROC_STATIC)
endif()
target_include_directories(coppice_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(coppice_core SYSTEM PRIVATE ${UTF8PROC_INCLUDE_DIR})
target_link_libraries(coppice_core
    PUBLIC fmt::fmt Threads::Threads
    PRIVATE Boost::headers Eigen3::Eigen FastFloat::fast_float Spectra::Spectra TBB::tbb ZLIB::ZLIB
            hwy::hwy nlohmann_json::nlohmann_json pugixml::pugixml ${UTF8PROC_LIBRARY})
