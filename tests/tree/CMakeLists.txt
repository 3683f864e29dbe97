# The structure of the source tree.
add_test(NAME include_circles COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test_include_circles.sh)

# Adding a backend is one file and one line. The sanitizers would show nothing more about that.
if(NOT PRIMEFFT_SANITIZE)
  add_test(NAME new_backend
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test_new_backend.sh ${PROJECT_BINARY_DIR} ${CMAKE_COMMAND}
                   -G ${CMAKE_GENERATOR} -DCMAKE_C_COMPILER=${CMAKE_C_COMPILER} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
                   -DCMAKE_BUILD_TYPE=${CMAKE_BUILD_TYPE} "-DCMAKE_C_FLAGS=${CMAKE_C_FLAGS}"
                   "-DCMAKE_PREFIX_PATH=$<JOIN:${CMAKE_PREFIX_PATH},$<SEMICOLON>>" -DPRIMEFFT_WERROR=${PRIMEFFT_WERROR})
  set_tests_properties(new_backend PROPERTIES COST 100)
endif()
