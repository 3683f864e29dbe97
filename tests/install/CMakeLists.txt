# This build, installed and packaged, as its users meet it. test_fetch.sh builds the library again, so it runs apart:
# see `make test-clang`.

# For the linter. The tests build these against the installed library.
add_library(install_consumers OBJECT EXCLUDE_FROM_ALL consumer/consumer.c consumer/consumer.cc)
target_link_libraries(install_consumers PRIVATE primefft::primefft)
foreach(name bluestein my_fft rader)
  add_library(example_${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/docs/examples/${name}.c)
  target_link_libraries(example_${name} PRIVATE primefft::primefft)
endforeach()

add_test(NAME setup_fetch_peers COMMAND ${PROJECT_SOURCE_DIR}/tests/setup/test_fetch_peers.sh)

# The scripts read ELF files, and their consumers have no sanitizer. Absolute folders would lead out of their prefix.
if(PRIMEFFT_SANITIZE OR NOT PRIMEFFT_INSTALL OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()
foreach(folder BINDIR LIBDIR INCLUDEDIR DATADIR MANDIR DOCDIR)
  if(IS_ABSOLUTE "${CMAKE_INSTALL_${folder}}")
    return()
  endif()
endforeach()

set(environment BUILD=${PROJECT_BINARY_DIR} VERSION=${PROJECT_VERSION} LIBDIR=${CMAKE_INSTALL_LIBDIR}
                CC=${CMAKE_C_COMPILER} CXX=${CMAKE_CXX_COMPILER}
                LOCALIZED=$<BOOL:$<TARGET_PROPERTY:primefft_static,PRIMEFFT_LOCALIZED>>)
foreach(name library program manual tutorial packages)
  add_test(NAME install_${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test_${name}.sh)
  set_tests_properties(install_${name} PROPERTIES ENVIRONMENT "${environment}" RESOURCE_LOCK install_manifest)
endforeach()
