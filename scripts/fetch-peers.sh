#!/bin/sh
# Usage: fetch-peers.sh FOLDER
# Fetches the optional peers into FOLDER with pip: the libraries and headers of Intel's MKL and IPP, and the source of
# ducc0. Each part appears only when it is complete, and one that is there already is left as it is.
set -eu

mkl=2026.2.2
ipp=2026.1.0
ducc=0.42.0
ducc_sha256=4e11c59b53a43355b053aebb2a62ee16eebeed026575f7d216cf09d437ce52ef

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "fetch-peers.sh: $*"
  exit 2
}

if [ $# != 1 ] || [ -z "$1" ]; then fail "usage: fetch-peers.sh FOLDER"; fi
folder=${1%/}

has_intel() {
  # Debian's pip puts everything under local/.
  for include in "$folder/include" "$folder/local/include"; do
    if [ -f "$include/mkl_dfti.h" ] && [ -f "$include/ipp.h" ]; then return 0; fi
  done
  return 1
}

has_ducc() { grep -q -s -x -F "Version: $ducc" "$folder/ducc0/PKG-INFO"; }

partial=
trap 'rm -rf -- "$partial"' EXIT
trap 'exit 2' HUP INT TERM

# start TEMPLATE: makes the folder $partial.
start() {
  python3 -m pip --version >/dev/null 2>&1 || fail "this needs pip for python3 (Debian: python3-pip)"
  mkdir -p -- "$(dirname -- "$1")"
  partial=$(mktemp -d -- "$1.XXXXXX")
  chmod go+rx -- "$partial"
}

fetch_intel() {
  start "$folder"
  say "Fetching MKL $mkl and IPP $ipp into $folder: about 1 GB, under Intel's own licence."
  # Their dependencies are Intel's threading libraries, and the peer runs MKL on the compiler's.
  python3 -m pip install --no-deps --only-binary :all: --ignore-installed --no-warn-script-location \
    --disable-pip-version-check --prefix "$partial" \
    "mkl==$mkl" "mkl-include==$mkl" "ipp-static==$ipp" "ipp-include==$ipp" >&2 ||
    fail "pip could not fetch MKL and IPP; everything else works without"
  if [ -d "$folder/ducc0" ]; then mv -- "$folder/ducc0" "$partial/"; fi
  if [ -e "$folder" ]; then rmdir -- "$folder"; fi
  mv -- "$partial" "$folder"
}

fetch_ducc() {
  start "$folder/ducc0"
  say "Fetching the source of ducc0 $ducc into $folder/ducc0."
  echo "ducc0==$ducc --hash=sha256:$ducc_sha256" >"$partial/wanted.txt"
  python3 -m pip download --no-deps --no-binary ducc0 --disable-pip-version-check --require-hashes \
    --requirement "$partial/wanted.txt" --dest "$partial" >&2 ||
    fail "pip could not fetch ducc0; everything else works without"
  # With today's date, so that a build on another version is out of date.
  tar -x -z -m -o -f "$partial/ducc0-$ducc.tar.gz" -C "$partial" || fail "cannot unpack ducc0"
  rm -rf -- "$folder/ducc0"
  mv -- "$partial/ducc0-$ducc" "$folder/ducc0"
  rm -rf -- "$partial"
}

if [ -e "$folder" ] && ! has_intel; then
  case $(ls -A -- "$folder") in
    "") ;;
    ducc0) [ -f "$folder/ducc0/PKG-INFO" ] ;;
    *) false ;;
  esac || fail "$folder holds something else; name a new folder with PEERS_DIR"
fi

if has_intel; then
  pinned=$(find "$folder/" -name "mkl-$mkl.dist-info" -o -name "ipp_static-$ipp.dist-info" | wc -l)
  [ "$pinned" -eq 2 ] || say "Keeping the MKL and IPP in $folder. For MKL $mkl and IPP $ipp, name a new folder with PEERS_DIR."
elif [ "$(uname -sm)" = "Linux x86_64" ]; then
  fetch_intel
else
  say "Leaving out MKL and IPP, which can be fetched only for Linux on x86-64."
fi
has_ducc || fetch_ducc
