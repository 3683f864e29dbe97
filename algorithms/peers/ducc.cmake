# The optional peer ducc, from the source package that `make peers` unpacks. It runs only on processors like the one
# that builds it, so it is installed only on request.
set(ducc_root ${PRIMEFFT_PEERS_PREFIX}/ducc0)
if(NOT EXISTS ${ducc_root}/PKG-INFO)
  message(STATUS "ducc0 was not found: no peer ducc; `make peers` fetches it")
  return()
endif()
file(STRINGS ${ducc_root}/PKG-INFO ducc_version REGEX "^Version: " LIMIT_COUNT 1)
string(REPLACE "Version: " "ducc0-" ducc_version "${ducc_version}")

enable_language(CXX)
include(CheckCXXCompilerFlag)
check_cxx_compiler_flag(-march=native PRIMEFFT_HAS_MARCH_NATIVE)

# ducc_objects(<target> <sources>) compiles with the flags of ducc0's own native build. -ffast-math must not reach the
# linker, where it would turn off subnormal numbers for the whole process. Like the other peers' libraries, ducc0 runs
# without sanitizers.
function(ducc_objects target)
  add_library(${target} OBJECT ${ARGN})
  set_target_properties(${target} PROPERTIES CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON CXX_VISIBILITY_PRESET hidden)
  target_include_directories(${target} PRIVATE ../include)
  target_include_directories(${target} SYSTEM PRIVATE ${ducc_root}/src)
  target_compile_options(${target} PRIVATE -O3 -ffast-math -ffp-contract=fast -fno-sanitize=all
                         $<IF:$<BOOL:${PRIMEFFT_HAS_MARCH_NATIVE}>,-march=native,-mcpu=native>)
endfunction()

foreach(bits 64 32)
  ducc_objects(peer_ducc_f${bits} ducc_adapter.cc)
  target_compile_definitions(peer_ducc_f${bits} PRIVATE PF_BITS=${bits})
endforeach()
ducc_objects(peer_ducc_infra ${ducc_root}/src/ducc0/infra/threading.cc
             ${ducc_root}/src/ducc0/infra/string_utils.cc)
target_compile_options(peer_ducc_infra PRIVATE -w)

primefft_peer(ducc SOURCES ducc.c LIBRARIES peer_ducc_f64 peer_ducc_f32 peer_ducc_infra Threads::Threads
              ON_REQUEST ducc)
target_compile_definitions(peer_ducc PRIVATE DUCC_VERSION="${ducc_version}")
