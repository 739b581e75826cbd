arcwalk_header_library(doctest doctest.h doctest-dev)

# One program for each folder of the engine, so that they link quickly and run side by side.
file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test-support STATIC ${support_sources})
target_include_directories(test-support PUBLIC .)
target_link_libraries(test-support PUBLIC arcwalk-engine deps::doctest)
# Short asserts and light optimisation halve the time that the tests take to compile.
target_compile_definitions(test-support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_compile_options(test-support PUBLIC -Og)
arcwalk_warnings(test-support)

function(arcwalk_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  if(NOT sources)
    return()
  endif()
  add_executable(test-${folder} ${sources})
  set_target_properties(test-${folder} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  target_link_libraries(test-${folder} PRIVATE test-support ${ARGN})
  arcwalk_warnings(test-${folder})
  add_test(NAME ${folder} COMMAND test-${folder} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endfunction()

foreach(folder model graph io postman interval lesson api)
  arcwalk_tests(${folder})
endforeach()
target_link_libraries(test-graph PRIVATE lemon-oracle)
target_link_libraries(test-io PRIVATE deps::deflate deps::protozero)
