# Adapters for other FFT libraries. Each is a plugin, peers/<name>.so, so that nothing else links its library.
# A peer whose library is missing is left out.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
add_custom_target(peer_plugins)
set(PRIMEFFT_PEERS_PREFIX ${PROJECT_BINARY_DIR}/fetched CACHE PATH
    "A folder with include/ and lib/ of MKL or IPP, or with the source package ducc0/")
# An adapter's cost counts against its peer, so it is optimised in every kind of build, and calls without a PLT stub.
add_compile_options(-O2 $<$<PLATFORM_ID:Linux>:-fno-plt>)

# primefft_peer(<name> SOURCES <files> LIBRARIES <targets> [ON_REQUEST <component>]) makes the target peer_<name>.
# It is installed with the program, or else only as that component, which no package holds.
function(primefft_peer name)
  cmake_parse_arguments(PARSE_ARGV 1 peer "" ON_REQUEST "SOURCES;LIBRARIES")
  add_library(peer_${name} MODULE ${peer_SOURCES})
  set_target_properties(peer_${name} PROPERTIES OUTPUT_NAME ${name} PREFIX "" SUFFIX .so ON_REQUEST "${peer_ON_REQUEST}"
                        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/peers)
  target_include_directories(peer_${name} PRIVATE ../include)
  target_link_libraries(peer_${name} PRIVATE ${peer_LIBRARIES})
  # These libraries keep global state for the life of the process, so they stay loaded.
  target_link_options(peer_${name} PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:-z,nodelete>)
  add_dependencies(peer_plugins peer_${name})
  set_property(TARGET peer_plugins APPEND PROPERTY PEERS peer_${name})
endfunction()

pkg_check_modules(peer_fftw64 QUIET IMPORTED_TARGET fftw3)
pkg_check_modules(peer_fftw32 QUIET IMPORTED_TARGET fftw3f)
# pkg-config does not know FFTW's threads libraries.
find_library(PRIMEFFT_FFTW_THREADS_64 fftw3_threads HINTS ${peer_fftw64_LIBDIR})
find_library(PRIMEFFT_FFTW_THREADS_32 fftw3f_threads HINTS ${peer_fftw32_LIBDIR})
if(peer_fftw64_FOUND AND peer_fftw32_FOUND AND PRIMEFFT_FFTW_THREADS_64 AND PRIMEFFT_FFTW_THREADS_32)
  foreach(bits 64 32)
    add_library(peer_fftw_f${bits} OBJECT fftw_adapter.c)
    target_compile_definitions(peer_fftw_f${bits} PRIVATE PF_BITS=${bits})
    target_include_directories(peer_fftw_f${bits} PRIVATE ../include)
    target_link_libraries(peer_fftw_f${bits} PUBLIC ${PRIMEFFT_FFTW_THREADS_${bits}} PkgConfig::peer_fftw${bits}
                                                    Threads::Threads)
  endforeach()
  primefft_peer(fftw SOURCES fftw.c LIBRARIES peer_fftw_f64 peer_fftw_f32)
else()
  message(STATUS "FFTW with its threads libraries was not found: no peers fftw and fftw-estimate")
endif()

pkg_check_modules(peer_kiss QUIET IMPORTED_TARGET kissfft-float)
if(peer_kiss_FOUND)
  primefft_peer(kissfft SOURCES kissfft.c LIBRARIES PkgConfig::peer_kiss)
  target_compile_definitions(peer_kissfft PRIVATE KISSFFT_VERSION="kissfft-${peer_kiss_VERSION}")
else()
  message(STATUS "KissFFT was not found: no peer kissfft")
endif()

include(intel.cmake)
include(ducc.cmake)
