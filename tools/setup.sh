# shellcheck shell=sh disable=SC2034
# Set-up that the scripts here share. They set $root to the project's folder, and source this.

BUILD_PACKAGES='gcc libc6-dev binutils meson ninja-build pkg-config python3
    libxml2-dev libuchardet-dev libgumbo-dev libjansson-dev w3c-sgml-lib'
TEST_PACKAGES='check libxml2-utils graphviz sqlite3 groff-base parallel time tidy epubcheck mount util-linux'
BROWSER_PACKAGES='chromium-headless-shell'
LINT_PACKAGES='clang-format clang-tidy flake8 mypy shellcheck'
PLAYGROUND_PACKAGES='emscripten cmake dpkg-dev xz-utils'

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# install_missing PACKAGES...  Each argument may hold several. Without dpkg it does nothing, and
# meson will say what is missing.
# shellcheck disable=SC2048,SC2086
install_missing() {
    command -v dpkg-query >/dev/null || return 0
    installed=$(dpkg-query -W -f '${db:Status-Status}:${Package}:' $* 2>/dev/null) || true
    missing=
    for package in $*; do
        case :$installed in
        *":installed:$package:"*) ;;
        *) missing="$missing $package" ;;
        esac
    done
    [ -n "$missing" ] || return 0
    echo "Installing$missing"
    as_root apt-get -qq update || true # One dead source need not stop the rest.
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends $missing
}

# build FOLDER [MESON-OPTION...]  The options count only when the folder is first set up.
build() {
    folder=$1
    shift
    [ -f "$folder/build.ninja" ] || meson setup "$@" "$folder" "${root:?}" || return
    ninja -C "$folder" -n | grep -q 'no work to do' || ninja -C "$folder"
}
