#!/bin/sh
# scripts/setup.sh on pretend systems. Its PATH holds only mock package managers, which log their calls.
set -eu
source=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# mock NAME BODY
mock() {
  printf '#!/bin/sh\n%s\n' "$2" >"$work/bin/$1"
  chmod +x "$work/bin/$1"
}

# system CASE UNAME UID [TOOL...]: only the packages in $ABSENT are missing, and the subcommand $FAILING fails.
# shellcheck disable=SC2016 # the mocks expand their own variables
system() {
  case_name=$1
  rm -rf "${work:?}/bin"
  mkdir "$work/bin"
  : >"$work/log"
  for tool in awk dirname env grep; do ln -s "$(command -v $tool)" "$work/bin/"; done
  mock uname "echo $2"
  mock id "echo $3"
  shift 3
  for tool in "$@"; do
    case $tool in
      apt-get)
        mock apt-get 'echo "apt-get $*" >>"$LOG"; [ "$1" != "${FAILING:-}" ]'
        mock dpkg-query 'case " $ABSENT " in *" $4 "*) echo config-files ;; *) echo installed ;; esac'
        ;;
      sudo) mock sudo 'printf "sudo " >>"$LOG"; "$@"' ;;
      brew) mock brew 'if [ "$1" = list ]; then case " $ABSENT " in *" $3 "*) exit 1 ;; esac
                       else echo "brew $*" >>"$LOG"; fi' ;;
    esac
  done
}

fail() {
  printf 'FAILED: %s: %s\n' "$case_name" "$1"
  cat "$work/said" "$work/log"
  exit 1
}

# run STATUS 'GROUPS' [VARIABLE=VALUE...]
run() {
  expected=$1 groups=$2 status=0
  shift 2
  # shellcheck disable=SC2086 # one word for each group
  env -i PATH="$work/bin" LOG="$work/log" "$@" "$source/scripts/setup.sh" $groups >"$work/said" 2>&1 || status=$?
  [ "$status" = "$expected" ] || fail "exit status $status"
}

says() { grep -q -F -e "$1" "$work/said" || fail "it did not say: $1"; }
calls() { [ "$(cat "$work/log")" = "$(printf '%s\n' "$@")" ] || fail "it should have called: $*"; }
install='apt-get install -y --no-install-recommends'

system "nothing is missing" Linux 0 apt-get
run 0 'build test neon lint'
calls
[ ! -s "$work/said" ] || fail "it was not quiet"

system "root installs just the missing packages of its groups" Linux 0 apt-get sudo
run 0 build ABSENT='g++ libfftw3-dev libcmocka-dev'
says 'Missing packages: g++ libfftw3-dev'
calls 'apt-get update' "$install g++ libfftw3-dev"

system "a user goes through sudo" Linux 1000 apt-get sudo
run 0 'build test' ABSENT='cmake libcmocka-dev'
calls 'sudo apt-get update' "sudo $install cmake libcmocka-dev"

system "a user without sudo gets the command" Linux 1000 apt-get
run 0 build ABSENT=cmake
says 'as root: apt-get install cmake'
calls

system "NO_INSTALL only prints" Linux 0 apt-get
run 0 build ABSENT='cmake gnuplot-nox' NO_INSTALL=1
says 'apt-get install cmake gnuplot-nox'
calls

system "a failed update is not the end" Linux 0 apt-get
run 0 build ABSENT=cmake FAILING=update
calls 'apt-get update' "$install cmake"

system "a failed installation is" Linux 0 apt-get
run 1 build ABSENT=cmake FAILING=install
says 'could not install'

system "macOS uses Homebrew's names, and no sudo" Darwin 501 brew sudo
run 0 'build test' ABSENT='fftw cmocka'
calls 'brew install fftw cmocka'

system "macOS without Homebrew" Darwin 501
run 0 build
says 'brew install cmake'

system "another Linux gets the whole list" Linux 0
run 0 'build test'
says libfftw3-dev
says libcmocka-dev

system "bad usage" Linux 0 apt-get
run 2 'build bulid' ABSENT=cmake
says "no group 'bulid'"
run 2 ''
says usage
calls
