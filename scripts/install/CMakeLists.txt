# What `cmake --install` puts under a prefix. No installed file names the prefix, so the whole may be moved.
# The components are `library`, `program`, and `intel` and `ducc`, which are installed only on request.
include(CMakePackageConfigHelpers)

set_target_properties(primefft_static PROPERTIES EXPORT_NAME static)
install(TARGETS primefft primefft_static EXPORT primefft COMPONENT library
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/algorithms/include/ TYPE INCLUDE COMPONENT library FILES_MATCHING PATTERN *.h)

# find_package(primefft)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/primefft)
install(EXPORT primefft NAMESPACE primefft:: FILE primefft-targets.cmake DESTINATION ${package_folder} COMPONENT library)
write_basic_package_version_file(primefft-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES primefft-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/primefft-config-version.cmake
        DESTINATION ${package_folder} COMPONENT library)

# pkg-config primefft
set(pc_folder ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
if(IS_ABSOLUTE ${pc_folder})
  set(pc_prefix ${CMAKE_INSTALL_PREFIX})
else()
  string(REGEX REPLACE "[^/]+" ".." pc_prefix "${pc_folder}")
  string(PREPEND pc_prefix "\${pcfiledir}/")
endif()
cmake_path(APPEND pc_libdir "\${prefix}" ${CMAKE_INSTALL_LIBDIR})
cmake_path(APPEND pc_includedir "\${prefix}" ${CMAKE_INSTALL_INCLUDEDIR})
configure_file(primefft.pc.in primefft.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/primefft.pc DESTINATION ${pc_folder} COMPONENT library)

# install_binary(<target> <arguments of install>...), if the target exists. It goes on finding the libraries that it
# was linked with, wherever they are.
function(install_binary target)
  if(TARGET ${target})
    set_target_properties(${target} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    install(TARGETS ${target} ${ARGN})
  endif()
endfunction()

# harness/CMakeLists.txt tells the program of the same folders.
if(PRIMEFFT_HARNESS)
  set(shared_objects ${CMAKE_INSTALL_LIBDIR}/primefft)
  install_binary(primefft_cli COMPONENT program)
  install_binary(reference_shared DESTINATION ${shared_objects}/reference COMPONENT program)
  get_property(peers TARGET peer_plugins PROPERTY PEERS)
  foreach(peer IN LISTS peers)
    get_property(component TARGET ${peer} PROPERTY ON_REQUEST)
    if(component)
      install_binary(${peer} DESTINATION ${shared_objects}/peers COMPONENT ${component} EXCLUDE_FROM_ALL)
    else()
      install_binary(${peer} DESTINATION ${shared_objects}/peers COMPONENT program)
    endif()
  endforeach()

  install(DIRECTORY ${PROJECT_BINARY_DIR}/plot-scripts/ DESTINATION ${CMAKE_INSTALL_DATADIR}/primefft/plots
          COMPONENT program)
  install(FILES ${PROJECT_BINARY_DIR}/primefft.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
  install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC COMPONENT program)
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC COMPONENT program)
endif()

if(top_level)
  include(packages.cmake)
endif()
