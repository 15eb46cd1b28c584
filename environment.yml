# What ./run builds with where it has no root or no apt, on Linux.
name: coppice
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - binutils
  - cmake >=3.25
  - ninja
  - ccache
  - curl
  - qt6-main >=6.10 # from this version on it holds the plugin for Wayland
  - libgl-devel
  - cli11
  - eigen
  - fast_float
  - fmt
  - libboost-headers >=1.81
  - libhwy
  - libutf8proc
  - nlohmann_json
  - pugixml
  - tbb-devel
  - zlib
