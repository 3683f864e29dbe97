# The primefft program. Everything but main() is a static library, so that the tests can link it.
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

find_package(benchmark 1.7 REQUIRED)
find_package(Iconv REQUIRED)
find_path(JANSSON_INCLUDE_DIR jansson.h REQUIRED)
find_library(JANSSON_LIBRARY jansson REQUIRED)

# What the program records about its own build, and where it looks for its files once installed.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
get_directory_property(options COMPILE_OPTIONS)
list(FILTER options INCLUDE REGEX "^-[fmO]")
list(JOIN options " " options)
string(STRIP "${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${build_type}} ${options}" compiler_flags)
string(REGEX REPLACE "([\\\"])" "\\\\\\1" compiler_flags "${compiler_flags}")
file(RELATIVE_PATH installed_peers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/primefft/peers)
file(RELATIVE_PATH installed_reference ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/primefft/reference)
file(RELATIVE_PATH installed_plots ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/primefft/plots)
configure_file(support/build_facts.h.in build_facts.h @ONLY)
add_custom_target(primefft_build_version
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION}
          -DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/build_version.h -P ${CMAKE_CURRENT_SOURCE_DIR}/support/build_version.cmake
  BYPRODUCTS build_version.h
  COMMENT "Checking the commit"
  VERBATIM)

# In a build tree the plot scripts lie beside the program.
file(GLOB plot_scripts CONFIGURE_DEPENDS LIST_DIRECTORIES false ${PROJECT_SOURCE_DIR}/plots/*.*)
foreach(script IN LISTS plot_scripts)
  get_filename_component(name ${script} NAME)
  configure_file(${script} ${PROJECT_BINARY_DIR}/plot-scripts/${name} COPYONLY)
endforeach()

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.c */*.cc)
list(FILTER sources EXCLUDE REGEX "^reference/") # a library of its own
add_library(primefft_harness STATIC ${sources})
add_dependencies(primefft_harness primefft_build_version)
target_compile_definitions(primefft_harness PUBLIC _GNU_SOURCE _DARWIN_C_SOURCE
                           $<$<BOOL:${PRIMEFFT_SANITIZE}>:HARNESS_SANITIZED>)
target_include_directories(primefft_harness PUBLIC . PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(primefft_harness SYSTEM PUBLIC ${JANSSON_INCLUDE_DIR})
target_link_libraries(primefft_harness PUBLIC primefft::static reference_core ${JANSSON_LIBRARY} m
                                       PRIVATE benchmark::benchmark Iconv::Iconv ${CMAKE_DL_LIBS})

add_executable(primefft_cli main.c)
set_target_properties(primefft_cli PROPERTIES OUTPUT_NAME primefft RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(primefft_cli PRIVATE primefft_harness)
add_dependencies(primefft_cli reference_shared)
if(TARGET peer_plugins)
  add_dependencies(primefft_cli peer_plugins)
endif()

add_subdirectory(${PROJECT_SOURCE_DIR}/scripts/fairness fairness)

# The program writes its own manual page, from the tables behind --help.
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/primefft.1
                   COMMAND primefft_cli --man-page > primefft.1.part
                   COMMAND ${CMAKE_COMMAND} -E rename primefft.1.part ${PROJECT_BINARY_DIR}/primefft.1
                   DEPENDS primefft_cli VERBATIM)
add_custom_target(primefft_man_page ALL DEPENDS ${PROJECT_BINARY_DIR}/primefft.1)
