# A kernel is one C file, compiled once for each target: instruction set x precision x (timed, counted).
# base/target.h is the other half, which picks among them when planning.

set(primefft_isas scalar)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  list(APPEND primefft_isas avx2 avx512)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
  list(APPEND primefft_isas neon)
endif()
set(primefft_arithmetics timed)
if(PRIMEFFT_COUNTS)
  list(APPEND primefft_arithmetics counted)
endif()

# The compiler must not vectorise the scalar target, or it would not be what its name says.
set(primefft_flags_scalar -fno-tree-vectorize -fno-tree-slp-vectorize)
set(primefft_flags_avx2 -mavx2 -mfma)
set(primefft_flags_avx512 -mavx2 -mfma -mavx512f -mavx512dq -mavx512vl)

# Skylake's decoded-instruction cache skips a jump that crosses a 32-byte boundary. Where an edit happened to leave one
# in a short loop, the direct product took half as long again. Clang has the option itself, and GCC passes it on.
include(CheckCCompilerFlag)
set(primefft_aligned_jumps -mbranches-within-32B-boundaries)
if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
  string(PREPEND primefft_aligned_jumps "-Wa,")
endif()
if(avx2 IN_LIST primefft_isas)
  check_c_compiler_flag(${primefft_aligned_jumps} PRIMEFFT_ALIGNS_JUMPS)
endif()

macro(primefft_object_library library)
  add_library(${library} OBJECT)
  target_include_directories(${library} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/include
                                               ${CMAKE_CURRENT_BINARY_DIR})
  target_compile_definitions(${library} PRIVATE $<$<NOT:$<BOOL:${PRIMEFFT_COUNTS}>>:PF_WITHOUT_COUNTS>)
  list(APPEND primefft_objects $<TARGET_OBJECTS:${library}>)
endmacro()

primefft_object_library(primefft_common)
foreach(isa ${primefft_isas})
  string(TOUPPER ${isa} upper_isa)
  foreach(bits 64 32)
    foreach(arithmetic ${primefft_arithmetics})
      set(target ${isa}_f${bits}_${arithmetic})
      string(COMPARE EQUAL ${arithmetic} counted counted)
      primefft_object_library(primefft_${target})
      target_compile_definitions(primefft_${target} PRIVATE
                                 PF_TARGET=${target} PF_${upper_isa} PF_BITS=${bits} PF_COUNTED=${counted})
      target_compile_options(primefft_${target} PRIVATE ${primefft_flags_${isa}})
      # Without this optimisation GCC keeps the source's order of operations, and moves and spills fewer registers.
      target_compile_options(primefft_${target} PRIVATE $<$<C_COMPILER_ID:GNU>:-fno-tree-ter>)
      # Nobody times these, so they are built for a quick compile. Clang's -Og is its -O1, too slow for a debug build.
      if(counted OR PRIMEFFT_SANITIZE)
        target_compile_definitions(primefft_${target} PRIVATE PF_QUICK_BUILD)
        target_compile_options(primefft_${target} PRIVATE $<IF:$<AND:$<CONFIG:Debug>,$<C_COMPILER_ID:Clang>>,-O0,-Og>)
      elseif(PRIMEFFT_ALIGNS_JUMPS)
        target_compile_options(primefft_${target} PRIVATE ${primefft_aligned_jumps})
      endif()
      # A counted target touches the same memory as its timed twin, so only that one is instrumented. In the large
      # functions that even -Og's inlining makes, instrumenting takes ten times as long.
      if(PRIMEFFT_SANITIZE)
        target_compile_options(primefft_${target} PRIVATE -fno-inline $<${counted}:-fno-sanitize=all>)
      endif()
      # Parsing the intrinsics takes longer than compiling most kernels does. ccache cannot cache this, though.
      if(isa MATCHES "^avx" AND CMAKE_C_COMPILER_ID MATCHES "^(GNU|Clang)$" AND NOT CMAKE_C_COMPILER_LAUNCHER)
        target_precompile_headers(primefft_${target} PRIVATE <immintrin.h>)
      endif()
      list(APPEND primefft_targets primefft_${target})
    endforeach()
  endforeach()
endforeach()

# Files compiled once.
function(primefft_sources)
  target_sources(primefft_common PRIVATE ${ARGN})
endfunction()

# Files compiled for every target.
function(primefft_kernels)
  foreach(target ${primefft_targets})
    target_sources(${target} PRIVATE ${ARGN})
  endforeach()
endfunction()

# Files that build tables. They work in f64 and count nothing, so each instruction set needs one build.
function(primefft_table_kernels)
  foreach(isa ${primefft_isas})
    target_sources(primefft_${isa}_f64_timed PRIVATE ${ARGN})
  endforeach()
endfunction()
