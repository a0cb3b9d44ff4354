# The set-up that run, test and bench share. They set $root to the checkout, source this file, and call
#
#     prepare [EXTRA]
#
# which leaves $venv as a virtual environment with softran, that extra and SWI-Prolog. It does nothing that is
# already done, needs no root, keeps the working folder, and writes to standard error only.

prepare() {
    local extra=${1:-}
    venv=$root/.venv
    if ! is_installed "$extra" && ! can_write "$venv"; then # someone else's checkout
        venv=${XDG_CACHE_HOME:-$HOME/.cache}/softran/venv-$(cksum <<<"$root" | cut -d' ' -f1)
    fi
    if ! is_installed "$extra" || ! has_prolog; then
        (
            take_turn
            is_installed "$extra" || install_softran "$extra"
            [[ -t 0 ]] || exec </dev/null # piped input is meant for softran, and is no answer to the set-up's question
            has_prolog || "$venv/bin/softran" setup
        ) >&2
    fi
}

fail() {
    echo "$1" >&2
    exit 2
}

can_write() {
    if [[ -e $1 ]]; then [[ -w $1 ]]; else [[ -w ${1%/*} ]]; fi
}

# Two first runs at once must not build the same environment.
take_turn() {
    if command -v flock >/dev/null; then
        exec 9<"$root/scripts/environment.sh"
        flock 9 || true
    fi
}

# An installation is out of date when the checkout has moved or pyproject.toml has changed.
stamp() {
    echo "$root $(cksum <"$root/pyproject.toml")"
}

is_installed() {
    local file=$venv/installed-${1:-softran}
    [[ -x $venv/bin/python && -f $file && $(<"$file") == "$(stamp)" ]]
}

has_prolog() {
    swipl_path >/dev/null 2>&1
}

swipl_path() {
    "$venv/bin/python" -P -c 'from softran.bridge.locate import find; print(find().executable)'
}

is_recent_python() {
    "$1" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null
}

create_venv() {
    local python
    for python in ${PYTHON:+"$PYTHON"} python3 python python3.{20..11}; do
        if is_recent_python "$python"; then
            # Debian's Python comes without pip, and then venv fails unless it is told to do without.
            "$python" -Im venv --clear "$venv" >/dev/null 2>&1 || "$python" -Im venv --clear --without-pip "$venv"
            return
        fi
    done
    fail "softran trenger Python 3.11 eller nyere. Installer det, eller sett PYTHON til stien dit."
}

# Put Debian's own pip into an environment that has none, without installing it on the system.
add_pip() {
    command -v apt-get >/dev/null || fail "Python mangler pip. Installer pip og prøv igjen."
    (cd "$root" && "$venv/bin/python" - "$venv/debian") <<'PYTHON' || fail "Fikk ikke hentet pip."
import pathlib, sys
from softran.bridge.debian import unpack
try:
    unpack(["python3-pip-whl"], pathlib.Path(sys.argv[1]))
except Exception as error:
    sys.exit(str(error))
PYTHON
    local wheels=("$venv"/debian/usr/share/python-wheels/pip-*.whl)
    "$venv/bin/python" "${wheels[0]}/pip" install --quiet --no-index "${wheels[0]}"
    rm -r "$venv/debian"
}

# Python 3.11 reads .pth files in the locale's encoding, and under LC_ALL=C dies of a checkout with æøå in its path.
escape_checkout_path() {
    "$venv/bin/python" -IS - "$venv"/lib/python*/site-packages/*softran.pth <<'PYTHON'
import pathlib, sys
file = pathlib.Path(sys.argv[1])
if not (path := file.read_bytes().strip()).isascii():
    file.write_text(f"import os, sys; sys.path.append(os.fsdecode({path!r}))\n")
PYTHON
}

install_softran() {
    echo "Installerer softran i $venv …"
    is_recent_python "$venv/bin/python" || create_venv
    "$venv/bin/python" -Ic 'import pip' 2>/dev/null || add_pip
    "$venv/bin/python" -Im pip install --quiet --disable-pip-version-check --editable "$root${1:+[$1]}" ||
        fail "Fikk ikke installert Python-pakkene. Sjekk nettforbindelsen og prøv igjen."
    escape_checkout_path
    "$venv/bin/python" -Im compileall -qq "$root/softran" || true # as pip does for a package that is not editable
    stamp | tee "$venv/installed-softran" >"$venv/installed-${1:-softran}"
}
