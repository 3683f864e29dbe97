# The optional peers mkl and ipp, from the folder that `make peers` fills, from oneAPI's variables, or from the system.
# They link proprietary code, so they are installed only on request.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR NOT CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  return()
endif()

# find_intel(<name> <header> <libraries>...) makes the target intel_<name> if all of them are there. Nothing is
# remembered, so a build follows its folder when that is filled, emptied or changed.
function(find_intel name header)
  string(TOUPPER ${name} upper)
  # Debian's pip puts everything under local/.
  set(roots ${PRIMEFFT_PEERS_PREFIX} ${PRIMEFFT_PEERS_PREFIX}/local $ENV{${upper}ROOT})
  find_path(intel_include ${header} HINTS ${roots} PATH_SUFFIXES include ${name})
  set(include ${intel_include})
  unset(intel_include CACHE)
  if(NOT include)
    return()
  endif()

  set(paths "")
  foreach(library IN LISTS ARGN)
    # Python's packages have only versioned names, such as libmkl_core.so.3.
    file(GLOB versioned RELATIVE ${include}/../lib ${include}/../lib/lib${library}.so.*)
    find_library(intel_library NAMES ${versioned} ${library} HINTS ${include}/../lib PATH_SUFFIXES intel64)
    list(APPEND paths ${intel_library})
    unset(intel_library CACHE)
  endforeach()
  if(paths MATCHES NOTFOUND)
    return()
  endif()
  add_library(intel_${name} INTERFACE)
  target_include_directories(intel_${name} SYSTEM INTERFACE ${include})
  list(GET paths 0 first)
  cmake_path(GET first PARENT_PATH folder)
  set(intel_${name}_folder ${folder} PARENT_SCOPE)
  # The libraries use one another without saying so.
  target_link_libraries(intel_${name} INTERFACE -Wl,--push-state,--no-as-needed ${paths} m -Wl,--pop-state)
endfunction()

# MKL's threading layer for GNU OpenMP, which needs no further download.
find_intel(mkl mkl_dfti.h mkl_intel_lp64 mkl_gnu_thread mkl_core libgomp.so.1)
if(TARGET intel_mkl)
  primefft_peer(mkl SOURCES mkl.c mkl_threads.c LIBRARIES intel_mkl Threads::Threads ON_REQUEST intel)
  set_target_properties(peer_mkl PROPERTIES INSTALL_RPATH ${intel_mkl_folder})
else()
  message(STATUS "MKL was not found: no peer mkl; `make peers` fetches it")
endif()

# Static, as IPP's shared libraries end the process if they do not find their kernels, which in its wheel they do not.
find_intel(ipp ipp.h libipps.a libippvm.a libippcore.a)
if(TARGET intel_ipp)
  foreach(bits 64 32)
    add_library(peer_ipp_f${bits} OBJECT ipp_adapter.c)
    target_compile_definitions(peer_ipp_f${bits} PRIVATE PF_BITS=${bits})
    target_include_directories(peer_ipp_f${bits} PRIVATE ../include)
    target_link_libraries(peer_ipp_f${bits} PUBLIC intel_ipp)
  endforeach()
  primefft_peer(ipp SOURCES ipp.c LIBRARIES peer_ipp_f64 peer_ipp_f32 ON_REQUEST intel)
  target_link_options(peer_ipp PRIVATE LINKER:--exclude-libs,ALL)
else()
  message(STATUS "IPP was not found: no peer ipp; `make peers` fetches it")
endif()
