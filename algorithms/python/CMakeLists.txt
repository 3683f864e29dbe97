# The Python package. Its extension holds a copy of the library, and uses only the limited API, so that one build serves
# every Python from 3.11. pip installs the component `python`; the tests import the package from <build>/python.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)

add_library(primefft_python MODULE module.c job.c scratch.c)
target_compile_definitions(primefft_python PRIVATE Py_LIMITED_API=0x030B0000)
target_include_directories(primefft_python PRIVATE ..)
target_link_libraries(primefft_python PRIVATE primefft_internal Python::Module)
set(package ${PROJECT_BINARY_DIR}/python/primefft)
set_target_properties(primefft_python PROPERTIES OUTPUT_NAME _native PREFIX "" SUFFIX .abi3.so
                      LIBRARY_OUTPUT_DIRECTORY ${package})
# The process may hold a libprimefft of another release, so this copy's functions are not exported.
target_link_options(primefft_python PRIVATE $<$<NOT:$<PLATFORM_ID:Darwin>>:LINKER:--exclude-libs,ALL>)

foreach(real double float)
  add_library(primefft_python_${real} OBJECT finish.c)
  target_compile_definitions(primefft_python_${real} PRIVATE REAL=${real} FINISH=finish_${real})
  target_compile_options(primefft_python_${real} PRIVATE -O3) # which vectorises its loops
  target_link_libraries(primefft_python PRIVATE primefft_python_${real})
endforeach()

if(SKBUILD)
  install(TARGETS primefft_python DESTINATION primefft COMPONENT python)
else()
  file(GLOB sources CONFIGURE_DEPENDS primefft/*.py primefft/*.pyi primefft/py.typed)
  foreach(source IN LISTS sources)
    cmake_path(GET source FILENAME name)
    configure_file(${source} ${package}/${name} COPYONLY)
  endforeach()
endif()
