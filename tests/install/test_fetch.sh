#!/bin/bash
# The manual's FetchContent project, on a git repository made of the working tree, with $CC and no C++ compiler.
# The library is built without optimisation, which is quick, and with warnings as errors.
# shellcheck source=tests/install/common.sh
. "$(dirname "$0")/common.sh"
unset "${!GIT_@}"
export CMAKE_GENERATOR=Ninja

# Without harness/ and tests/, as the library must need nothing from them.
mkdir repository project
cp -R "$source"/{CMakeLists.txt,algorithms,scripts} repository/
quietly git -C repository init --initial-branch=main
quietly git -C repository add .
quietly git -C repository -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit --no-verify -m test

block docs/library.md c 1 >project/example.c
{
  block docs/library.md cmake 2
  echo "include([[$source/tests/install/parent/after.cmake]])"
} >project/CMakeLists.txt
# The parent has a flag that would spoil the accuracy of the library.
CXX=false quietly cmake -S project -B build -DPRIMEFFT_URL="file://$work/repository" -DPRIMEFFT_WERROR=ON \
  -DCMAKE_C_FLAGS=-ffast-math -DCMAKE_PROJECT_example_INCLUDE="$source/tests/install/parent/before.cmake"
[ ! -e build/compile_commands.json ] || fail "it wrote compile_commands.json into the parent's build"

# command_for SOURCE: how the build would compile it.
command_for() { ninja -C build -t commands | grep -F "/$1" | grep -F -m 1 -e ' -c ' || true; }
flags_for() { command_for "$1" | grep -o -E ' -(W|f|O|m|std|D)[^ ]*' | tr -d '\n'; }
same "the parent's flags" " -ffast-math" "$(flags_for example.c)"
contains "the library's flags without a build type" "$(flags_for core/plan.c)" " -fno-fast-math -O2"

quietly cmake build -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS_DEBUG=-O0
quietly cmake --build build --parallel "${JOBS:-2}"
same "the example's output" "$(block docs/library.md text 1)" "$(build/example)"
for library in "-D build/_deps/primefft-build/libprimefft.so" build/_deps/primefft-build/libprimefft.a; do
  # shellcheck disable=SC2086 # an option and a file
  found=$(foreign_symbols $library)
  same "foreign symbols in $library" "" "$found"
done

quietly build/consumer
quietly cmake build -DPRIMEFFT_COUNTS=OFF
quietly cmake --build build --parallel "${JOBS:-2}"
quietly build/consumer no-counts

# The kernels' speed rests on loops that are unrolled in full, and Clang can say what it did with them.
if "${CC:-cc}" --version | grep -q clang; then
  remarks=$("${CC:-cc}" -O2 -Werror -Rpass=loop-unroll -I repository/algorithms -I repository/algorithms/include \
    -DPF_TARGET=scalar_f64_timed -DPF_SCALAR -DPF_BITS=64 -DPF_COUNTED=0 \
    -c repository/algorithms/direct/product_kernel.c -o kernel.o 2>&1) || fail "$remarks"
  contains "Clang's remarks" "$remarks" "completely unrolled loop with 3 iterations"
  [[ $remarks != *"factor of 32"* ]] || fail "Clang unrolls a kernel's loops by a factor: $remarks"
fi

quietly cmake --install build --prefix "$prefix"
[ ! -e "$prefix" ] || fail "the parent's installation holds the library, unasked"
echo "FetchContent with ${CC:-cc}: passed"
