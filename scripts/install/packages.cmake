# CPack: a tarball, and a .deb where Debian's tools are. Each holds what a plain `cmake --install` does, stripped.
set(CPACK_GENERATOR TGZ)
if(EXISTS /etc/debian_version)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_FILE_NAME primefft-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# A .deb must name a maintainer: that is whoever builds it.
if(NOT CPACK_PACKAGE_CONTACT)
  foreach(field name email)
    execute_process(COMMAND git config user.${field} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                    OUTPUT_VARIABLE builder_${field} OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  endforeach()
  if(NOT builder_name OR NOT builder_email)
    execute_process(COMMAND id -un OUTPUT_VARIABLE builder_name OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    set(builder_email ${builder_name}@localhost)
  endif()
  set(CPACK_PACKAGE_CONTACT "${builder_name} <${builder_email}>")
endif()

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# For packages that link the library. CPack could write this file, but would warn of each shared object.
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/shlibs "libprimefft ${PROJECT_VERSION_MAJOR} primefft (>= ${PROJECT_VERSION})\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_BINARY_DIR}/shlibs ${CMAKE_CURRENT_LIST_DIR}/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_PACKAGE_DESCRIPTION "The C library libprimefft, shared and static, with its headers.")
if(PRIMEFFT_HARNESS)
  string(APPEND CPACK_PACKAGE_DESCRIPTION "\nThe program primefft compares its algorithms with one another and with"
                                          "\nother libraries, in time, accuracy and operation counts.")
  # What the report runs. dpkg-shlibdeps adds the libraries.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot-x11 | gnuplot-qt, fonts-dejavu-core")
endif()

# A source package leaves out the builds, as they may hold MKL and IPP.
set(CPACK_SOURCE_GENERATOR TGZ)
string(REGEX REPLACE "[][.*+?^$()|\\]" "\\\\\\0" folders "${PROJECT_SOURCE_DIR};${PROJECT_BINARY_DIR}")
list(POP_FRONT folders source build)
set(CPACK_SOURCE_IGNORE_FILES "^${build}/" "^${source}/(\\.git$|\\.git/|build[^/]*/|plots/out/|results/(latest|full-|earlier/))")

include(CPack)
