#!/bin/bash
# The installed library: its symbols, and C and C++ programs built through pkg-config and find_package.
# shellcheck source=tests/install/common.sh
. "$(dirname "$0")/common.sh"
install_and_move
lib=$prefix/$LIBDIR soname=libprimefft.so.${VERSION%%.*} consumer=$source/tests/install/consumer

same soname "$soname" "$(dynamic SONAME "$lib/libprimefft.so")"
same "libraries beside libc, libm and libpthread" "" \
  "$(dynamic NEEDED "$lib/$soname" | sed -E '/^(lib(c|m|pthread)\.so|ld-)/d')"
# A plugin defines primefft_plugin; the library defines the rest.
declared=$(sed -n 's/^PRIMEFFT_API .*\(primefft_[a-z_]*\)(.*/\1/p' "$prefix"/include/*.h | grep -v -x primefft_plugin | sort)
same "symbols of the shared library" "$declared" "$(symbols -D "$lib/$soname")"
if [ "$LOCALIZED" = 1 ]; then same "symbols of the static library" "$declared" "$(symbols "$lib/libprimefft.a")"; fi

same "pkg-config's version" "$VERSION" "$(pkg-config --modversion primefft)"
# xargs undoes pkg-config's escapes of spaces.
strict=(-Wall -Wextra -Wpedantic -Werror)
pkg-config --cflags --libs primefft | quietly xargs "$CC" -std=c99 "${strict[@]}" -o c "$consumer/consumer.c" -lm
pkg-config --cflags --libs primefft | quietly xargs "$CXX" -std=c++11 "${strict[@]}" -o cxx "$consumer/consumer.cc"
block docs/library.md c 1 >example.c
pkg-config --cflags --libs --static primefft | quietly xargs "$CC" -static -o static example.c
pkg-config --cflags --libs --static primefft | quietly xargs "$CC" -static -o static_threads "$consumer/consumer.c"
# Since glibc 2.34 a program links without it, so the programs here would not miss it.
contains "pkg-config's static libraries" "$(pkg-config --libs --static primefft)" -lpthread
contains "primefft::static" "$(cat "$lib/cmake/primefft/primefft-targets.cmake")" LINK_ONLY:pthread
# Its unnamed union is an extension before C11.
quietly "$CC" -std=c99 -Wall -Wextra -Werror -fsyntax-only -x c "$prefix/include/primefft_backend.h"
contains "the shared consumer" "$(dynamic NEEDED c)" "$soname"
LD_LIBRARY_PATH=$lib quietly ./c
LD_LIBRARY_PATH=$lib quietly ./cxx
quietly ./static
quietly ./static_threads

quietly cmake -S "$consumer" -B found -DCMAKE_PREFIX_PATH="$prefix" -DWANTED="$VERSION"
quietly cmake --build found
for program in c_primefft c_static cxx_primefft cxx_static; do quietly "found/$program"; done
contains "primefft::primefft" "$(dynamic NEEDED found/c_primefft)" "$soname"
[[ $(dynamic NEEDED found/c_static) != *primefft* ]] || fail "primefft::static is not static"
if cmake found -DWANTED=$((${VERSION%%.*} + 1)) >log 2>&1; then fail "it passed for the next major version"; fi
contains "CMake's refusal" "$(cat log)" "version: $VERSION"
