# shellcheck shell=bash
# Provides what ./run needs, through apt, conda or Homebrew. It must work in the Bash 3.2 of a Mac.
# shellcheck disable=SC2154 # ./run sets `root`, `cache` and `homebrew_packages`, and defines `say`

# Packages are named as apt knows them. `a|b` is the first that apt offers, `a>=2` counts only from
# that version on, and a last `|` means that it can be done without.

# apt_version Installed|Candidate PACKAGE
apt_version() {
    if [[ $1 == Installed ]]; then
        dpkg-query -W -f '${db:Status-Status} ${Version}\n' "$2" 2>/dev/null | sed -n 's/^installed //p'
    else
        LC_ALL=C apt-cache -o APT::Cmd::Pattern-Only=true policy "$2" 2>/dev/null |
            sed -n '/(none)/d; s/^  Candidate: //p'
    fi | sed -n 1p
}

# apt_choice Installed|Candidate NEED  Prints the package that meets the need, or fails.
apt_choice() {
    local choices choice least version
    IFS='|' read -ra choices <<<"$2"
    for choice in "${choices[@]}"; do
        [[ $choice == *'>='* ]] && least=${choice#*>=} || least=0
        version=$(apt_version "$1" "${choice%>=*}" || true)
        if [[ -n $version ]] && dpkg --compare-versions "$version" ge "$least"; then
            echo "${choice%>=*}"
            return 0
        fi
    done
    return 1
}

# apt_has NEED…
apt_has() {
    local need
    for need in "$@"; do
        [[ $need == *'|' ]] || apt_choice Installed "$need" >/dev/null || return 1
    done
}

can_be_root() {
    ((EUID == 0)) || { command -v sudo >/dev/null && [[ " $(id -Gn) " =~ \ (sudo|admin|wheel)\  ]]; } ||
        sudo -n true 2>/dev/null
}

# apt_install NEED…  Fails if sudo refuses, or apt offers nothing for one of them.
apt_install() {
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q) need package missing=()
    if ((EUID != 0)); then
        sudo true || return 1
        apt=(sudo "${apt[@]}")
    fi
    "${apt[@]}" update >&2 </dev/null || say "Going on with the lists that apt has."
    for need in "$@"; do
        if apt_choice Installed "$need" >/dev/null; then
            continue
        elif package=$(apt_choice Candidate "$need"); then
            missing+=("$package")
        elif [[ $need != *'|' ]]; then
            say "On this system apt does not offer $need."
            return 1
        fi
    done
    say "Installing: ${missing[*]}"
    "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >&2 </dev/null || exit 1
}

# need NEED…  For tools that only apt is asked for.
need() {
    if ! command -v apt-get >/dev/null; then
        say "If something is missing, install these or their equivalents: $*"
    elif ! apt_has "$@" && ! { can_be_root && apt_install "$@"; }; then
        say "Please have these installed, then try again: $*"
        exit 1
    fi
}

# Prints the user's micromamba, mamba or conda, or fails.
conda_program() {
    local program
    for program in "${MAMBA_EXE:-}" micromamba mamba "${CONDA_EXE:-}" conda; do
        [[ -z $program ]] || ! command -v "$program" || return 0
    done
    return 1
}

# conda_create FOLDER ARGUMENT…  A new environment, from conda-forge alone.
conda_create() {
    local program
    program=$(conda_program) || { say "This needs conda, mamba or micromamba." && exit 1; }
    if [[ $1 == *[[:space:]]* ]]; then
        say "Conda's compilers cannot live in $1, since the name has a space."
        say "Name another folder in XDG_CACHE_HOME."
        exit 1
    fi
    rm -rf "$1"
    "$program" create --yes --quiet --prefix "$1" --override-channels --channel conda-forge "${@:2}" \
        >&2 </dev/null
}

# Brings the environment up to date with environment.yml, and activates it. It lies outside the
# checkout, whose name may have a space.
use_conda() {
    local folder=$cache/conda spec specs=() script
    if ! cmp -s "$root/environment.yml" "$folder/environment.yml"; then
        say "Installing the packages of environment.yml in $folder"
        # The three programs do not read such a file by the same command.
        while read -r spec; do
            specs+=("$spec")
        done < <(sed -n '/^dependencies:/,$ { s/ *#.*//; s/^ *- //p; }' "$root/environment.yml")
        conda_create "$folder" "${specs[@]}"
        rm -f "$root/build/release/"{CMakeCache.txt,build.ninja}
        cp "$root/environment.yml" "$folder"
    fi
    export CONDA_PREFIX=$folder PATH=$folder/bin:$PATH CMAKE_PREFIX_PATH=$folder CXX=$folder/bin/c++
    set +eu
    for script in "$folder"/etc/conda/activate.d/*.sh; do
        # shellcheck source=/dev/null
        . "$script" >/dev/null
    done
    set -eu
    find_source_archives
    # The system's libraries were built for another compiler.
    configure_options+=("-DCMAKE_IGNORE_PREFIX_PATH=/usr;/usr/local;/")
}

use_homebrew() {
    local formula
    for formula in "$@"; do
        brew list --formula "$formula" >/dev/null 2>&1 || brew install "$formula" >&2
    done
    CMAKE_PREFIX_PATH=$(brew --prefix)
    export CMAKE_PREFIX_PATH
}

# Names local archives of QCustomPlot and Spectra in the environment, for CMake and for recipes. They
# are the user's own, or else the makers', or else Debian's.
find_source_archives() {
    local name address checksum variable archive
    mkdir -p "$cache/archives"
    while read -r name address checksum; do
        variable=COPPICE_${name}_ARCHIVE
        archive=$cache/archives/$checksum.tar.gz
        [[ -z ${!variable:-} ]] || continue
        if [[ ! -f $archive ]]; then
            if ! curl -fsL --connect-timeout 20 -o "$archive.part" "$address" ||
                [[ $(sha256sum <"$archive.part") != "$checksum "* ]]; then
                say "$address is out of reach, or not as expected. Asking Debian for its copy."
                archive_from_debian "$name" "$archive.part" ||
                    { say "Get it another way, and name the file in $variable." && exit 1; }
            fi
            mv "$archive.part" "$archive"
        fi
        export "$variable=$archive"
    done <"$root/resources/setup/source-archives.txt"
}

# archive_from_debian QCUSTOMPLOT|SPECTRA FILE
archive_from_debian() {
    local folder=$2.folder
    command -v apt-get >/dev/null || return 1
    if [[ $1 == QCUSTOMPLOT ]]; then
        "$root/resources/setup/from-debian" source "$folder" qcustomplot && mv "$folder"/*.orig.tar.gz "$2"
    else
        # It is only headers, so the package is its source.
        "$root/resources/setup/from-debian" binary "$folder" libspectra-dev && tar -czf "$2" -C "$folder" usr
    fi && rm -r "$folder"
}

# provide_libraries APT-NEED…  Chooses the way, unless COPPICE_PACKAGES is apt, conda, brew or none.
provide_libraries() {
    local way=${COPPICE_PACKAGES:-} marker=$root/build/release/uses-conda
    if [[ -n $way ]]; then
        :
    elif [[ -f $marker ]]; then
        way=conda
    elif [[ $(uname) == Darwin ]] && command -v brew >/dev/null; then
        way=brew
    elif command -v apt-get >/dev/null && { apt_has "$@" || { can_be_root && apt_install "$@"; }; }; then
        way=apt
    elif [[ $(uname) == Linux ]] && conda_program >/dev/null; then
        way=conda
    else
        say "Coppice's libraries cannot be installed from here: that takes apt with root, or conda, mamba"
        say "or micromamba, or on a Mac Homebrew. Trying with what there is. It needs these or their"
        say "equivalents: $*"
        way=none
    fi

    # A build folder remembers its compiler.
    if [[ $way == conda && ! -f $marker || $way != conda && -f $marker ]]; then
        rm -rf "$root/build/release"
    fi
    case $way in
    apt) need "$@" ;;
    conda)
        use_conda
        mkdir -p "$root/build/release"
        touch "$marker"
        ;;
    brew) use_homebrew "${homebrew_packages[@]}" ;;
    none) ;;
    *) say "COPPICE_PACKAGES should be apt, conda, brew or none." && exit 2 ;;
    esac
}
