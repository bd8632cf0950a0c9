# shellcheck shell=sh
# The set-up that scripts/demo, scripts/test and .ci/run share. Source it at the project's root.

BUILD_PACKAGES='gcc g++ meson ninja-build pkg-config python3
    libgsl-dev libjansson-dev libdragonbox-dev
    libhdf5-dev libexpat1-dev libdeflate-dev liblz4-dev libzip-dev zlib1g-dev libnetcdf-dev'
FIGURE_PACKAGES='gnuplot-nox fonts-liberation'

is_installed() {
    # Debian's gnuplot packages conflict with each other, and any of them will do.
    if [ "$1" = gnuplot-nox ] && command -v gnuplot >/dev/null; then
        return 0
    fi
    [ "$(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null |
        grep -cx installed)" -gt 0 ]
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    else
        sudo "$@"
    fi
}

apt_install() {
    if [ "$(id -u)" -ne 0 ] && ! command -v sudo >/dev/null; then
        echo "Packages are missing, and there is no sudo. As root, run: apt-get install $*" >&2
        return 1
    fi

    echo "Installing with apt: $*"
    # One unreachable source need not stop the installation.
    as_root apt-get update -qq || echo 'Going on with the package lists as they are.' >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --no-install-recommends --no-remove "$@"
}

# Installs what the programs need, and the packages given, where they are missing.
# shellcheck disable=SC2086 # the lists are split into words
install_packages() {
    set -- $BUILD_PACKAGES $FIGURE_PACKAGES "$@"
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "Without apt, nothing is installed. By their Debian names, this needs: $*" >&2
        return 0
    fi

    missing=
    for package; do
        is_installed "$package" || missing="$missing $package"
    done
    [ -z "$missing" ] || apt_install $missing
}

# CMocka, what the bindings need, and the tools with which the tests read and typeset figures,
# besides the packages given.
install_test_packages() {
    install_packages libcmocka-dev gfortran python3-dev python3-numpy poppler-utils \
        texlive-latex-base texlive-pictures "$@"
}

# configure DIRECTORY [MESON OPTION...]
# An existing build is configured again, so that it finds the packages installed since.
configure() {
    if [ -f "$1/build.ninja" ]; then
        set -- "$@" --reconfigure
    fi
    meson_output=$(meson setup "$@" 2>&1 && ninja -C "$1" build.ninja 2>&1) || {
        printf '%s\n' "$meson_output" >&2
        return 1
    }
}
