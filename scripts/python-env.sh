#!/bin/sh
# Usage: python-env.sh FOLDER REQUIREMENTS
# Makes FOLDER a virtual environment of python3 (or of $PYTHON) with those requirements. One that has them is left alone.
set -eu

fail() {
  printf 'python-env.sh: %s\n' "$*" >&2
  exit 2
}

if [ $# != 2 ] || [ -z "$1" ] || [ ! -f "$2" ]; then fail "usage: python-env.sh FOLDER REQUIREMENTS"; fi
python=${PYTHON:-python3}
# The copy is made last, so an installation that was interrupted is done again.
if cmp -s -- "$2" "$1/requirements.txt" && "$1/bin/python" -c '' 2>/dev/null; then exit 0; fi
[ "${NO_INSTALL:-0}" = 0 ] || fail "NO_INSTALL is set, so the packages of $2 are not installed into $1"
"$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
  fail "this needs Python 3.11 or later; PYTHON names another one than $python"

echo "Installing the Python packages of $2 into $1." >&2
"$python" -m venv -- "$1" || fail "$python could not make a virtual environment (Debian: python3-venv)"
"$1/bin/python" -m pip install --quiet --disable-pip-version-check --requirement "$2" >&2 ||
  fail "pip could not install them"
cp -- "$2" "$1/requirements.txt"
