# shellcheck shell=bash
# The packages of ./run, which go to build/package. Each prints its file's name.
# shellcheck disable=SC2154 # ./run sets `root`, `cache`, `release` and the lists of packages

packaging=$root/resources/packaging
packages=$root/build/package
version=$(sed -n 's/^project(Coppice VERSION \([0-9.]*\).*/\1/p' "$root/CMakeLists.txt")
source_archive=$packages/coppice-$version-source.tar.gz

# The files that Git tracks, as they are now; others may be the user's own data. The same files give
# the same bytes.
make_source_archive() {
    mkdir -p "$packages"
    (cd "$root" && git ls-files -z | sort -z |
        tar --null --files-from=- --ignore-failed-read --owner=0 --group=0 --numeric-owner \
            "--mtime=@$(git log -1 --format=%ct)" "--transform=s,^,coppice-$version/," -cf -) |
        gzip --no-name >"$source_archive"
}

package_deb() {
    need "${deb_packages[@]}"
    COPPICE_PACKAGES=apt build
    cpack --config "$release/CPackConfig.cmake" -B "$packages" >&2
    ls "$packages"/*.deb
}

checksum_of() { sha256sum <"$1" | cut -d ' ' -f 1; }

# write_recipe FOLDER SOURCE  Fills in the recipe, with the makers' archives.
write_recipe() {
    local name address checksum
    mkdir -p "$1"
    cp "$packaging/conda/build.sh" "$packaging/conda/variants.yaml" "$1"
    sed "s,@VERSION@,$version,; s,@SOURCE_URL@,$2,; s,@SOURCE_SHA256@,$(checksum_of "$source_archive")," \
        "$packaging/conda/recipe.yaml.in" >"$1/recipe.yaml"
    while read -r name address checksum; do
        sed -i "s,@${name}_URL@,$address,; s,@${name}_SHA256@,$checksum," "$1/recipe.yaml"
    done <"$root/resources/setup/source-archives.txt"
}

# Builds into a channel in the cache, where no name has a space, unless it is there already.
build_conda_package() {
    local work=$cache/conda-package tools=$cache/conda-tools name address checksum variable
    channel=$work/channel
    need git
    make_source_archive
    write_recipe "$packages/conda-recipe" "https://WHERE-IT-IS-PUBLISHED/${source_archive##*/}"
    ! cmp -s "$packages/conda-recipe/recipe.yaml" "$work/built.yaml" || return 0

    [[ -x $tools/bin/rattler-build ]] || conda_create "$tools" rattler-build patchelf curl
    export PATH=$tools/bin:$PATH
    find_source_archives
    rm -rf "$work"
    write_recipe "$work/recipe" "file://$work/${source_archive##*/}"
    cp "$source_archive" "$work"
    while read -r name address checksum; do
        variable=COPPICE_${name}_ARCHIVE
        cp "${!variable}" "$work/$name-${!variable##*/}"
        sed -i "s,$checksum,$(checksum_of "${!variable}"),; s,$address,file://$work/$name-${!variable##*/}," \
            "$work/recipe/recipe.yaml"
    done <"$root/resources/setup/source-archives.txt"
    CONDA_OVERRIDE_GLIBC=2.28 rattler-build build --recipe "$work/recipe" --output-dir "$channel" \
        --channel conda-forge >&2
    cp "$packages/conda-recipe/recipe.yaml" "$work/built.yaml"
}

package_conda() {
    build_conda_package
    # Conda brings what a package depends on only if it comes from a channel.
    rm -rf "$packages/conda-channel"
    mkdir "$packages/conda-channel"
    cp -r "$channel/linux-64" "$channel/noarch" "$packages/conda-channel"
    chmod -R a+rX "$packages/conda-channel"
    ln -f "$packages"/conda-channel/linux-64/coppice-*.conda "$packages"
    ls "$packages"/coppice-*.conda
}

# The conda package is built for old systems, so the bundle is cut from an installation of it.
package_bundle() {
    local name=coppice-$version-linux-x86_64 work=$cache/bundle
    need "${bundle_packages[@]}"
    build_conda_package
    rm -rf "$work"
    CONDA_OVERRIDE_GLIBC=2.28 conda_create "$work/installed" --channel "file://$channel" \
        "file://$channel::coppice" freetype
    "$root/resources/setup/from-debian" binary "$work/fonts" fonts-liberation fonts-dejavu-core
    python3 "$packaging/linux/bundle.py" "$work/installed" "$work/fonts" "$work/$name"
    tar --owner=0 --group=0 --numeric-owner -C "$work" -cf - "$name" | xz -T0 >"$packages/$name.tar.xz"
    ls "$packages/$name.tar.xz"
}

# build_for_windows TARGET
build_for_windows() {
    local libraries=$cache/windows
    need "${windows_packages[@]}"
    "$packaging/windows/build-libraries" "$libraries"
    export COPPICE_WINDOWS_PREFIX=$libraries/prefix
    configure windows -DCOPPICE_BUILD_TESTS=ON "-DQT_HOST_PATH=$libraries/qt-tools" \
        "-DCOPPICE_QCUSTOMPLOT_ARCHIVE=$(echo "$libraries"/archives/qcustomplot_*)"
    compile windows "$1"
}

package_windows() {
    local name=coppice-$version-windows-x86_64 libraries=$cache/windows notice
    local folder=$packages/$name
    build_for_windows coppice
    make_source_archive
    rm -rf "$folder" "$folder.zip"
    cmake --install "$root/build/windows" --prefix "$folder" --strip >/dev/null
    cp "$source_archive" "$packaging/windows/START HERE.txt" "$folder"
    cp -r "$libraries/licences" "$folder"
    for notice in "$libraries"/prefix/usr/share/doc/*/copyright \
        /usr/share/doc/{mingw-w64-common,gcc-mingw-w64-base}/copyright; do
        install -D -m 644 "$notice" "$folder/licences/$(basename "${notice%/*}")/copyright"
    done
    cp -rL /usr/share/common-licenses "$folder/licences"
    {
        echo "The source of each is in Debian, through 'apt-get source NAME=VERSION'."
        (cd "$libraries/archives" && printf '%s\n' *.orig.tar.*z) | sed 's/\.orig\..*//; s/_/ /'
        cat "$libraries/prefix/VERSIONS.txt"
        dpkg-query -W -f '${source:Package} ${source:Version}\n' mingw-w64-common gcc-mingw-w64-base
    } >"$folder/licences/VERSIONS.txt"
    (cd "$packages" && zip -qr9 "$name.zip" "$name")
    rm -r "$folder"
    ls "$folder.zip"
}
