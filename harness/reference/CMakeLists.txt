# The higher-precision reference. Its DFT is FFTW's, which only its shared object and the tests may link.
find_path(FFTWL_INCLUDE_DIR fftw3.h REQUIRED)
find_library(FFTWL_LIBRARY fftw3l REQUIRED)

add_library(reference_dft OBJECT long_dft.c)
target_include_directories(reference_dft PRIVATE ${PROJECT_SOURCE_DIR}/algorithms/include)
target_include_directories(reference_dft SYSTEM PRIVATE ${FFTWL_INCLUDE_DIR})
target_link_libraries(reference_dft PUBLIC ${FFTWL_LIBRARY})

add_library(reference_core OBJECT reference.c)
target_include_directories(reference_core PUBLIC . ${PROJECT_SOURCE_DIR}/algorithms/include)
target_link_libraries(reference_core PUBLIC m)

# For the program: reference/fftwl.so. FFTW keeps global state, so it stays loaded.
add_library(reference_shared MODULE)
target_link_libraries(reference_shared PRIVATE reference_dft)
target_link_options(reference_shared PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:-z,nodelete>)
set_target_properties(reference_shared PROPERTIES OUTPUT_NAME fftwl PREFIX "" SUFFIX .so
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/reference)

# For tests: both parts in one library.
add_library(primefft_reference STATIC EXCLUDE_FROM_ALL)
target_link_libraries(primefft_reference PUBLIC reference_core PRIVATE reference_dft)
