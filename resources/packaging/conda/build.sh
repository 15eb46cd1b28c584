#!/usr/bin/env bash
set -euxo pipefail

doc=$PREFIX/share/doc/coppice
mkdir -p "$doc/licences"
tar -czf "$doc/coppice-$PKG_VERSION-source.tar.gz" --transform "s,^coppice,coppice-$PKG_VERSION," coppice

# shellcheck disable=SC2086 # CMAKE_ARGS is a list of words
cmake $CMAKE_ARGS -S coppice -B out -G Ninja -DCMAKE_BUILD_TYPE=Release \
    "-DCOPPICE_QCUSTOMPLOT_ARCHIVE=$PWD/qcustomplot" "-DCOPPICE_SPECTRA_ARCHIVE=$PWD/spectra"
cmake --build out --parallel "$CPU_COUNT"
cmake --install out --strip

# These are only headers, so they become part of the program.
for library in cli11 eigen fast_float libboost-headers nlohmann_json; do
    record=$(echo "$PREFIX/conda-meta/$library"-[0-9]*.json)
    cp -r "$(jq -r .extracted_package_dir "$record")/info/licenses" "$doc/licences/$library"
    jq -r '"\(.name) \(.version), from conda-forge"' "$record" >>"$doc/licences/VERSIONS.txt"
done
{
    echo "QCustomPlot $(sed -n 's/^#define QCUSTOMPLOT_VERSION_STR "\(.*\)".*/\1/p' \
        out/libraries/qcustomplot-for-qt6/qcustomplot.h), from www.qcustomplot.com"
    echo "Spectra, from spectralib.org"
} >>"$doc/licences/VERSIONS.txt"
cp -r "$doc/licences" .
