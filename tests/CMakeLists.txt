arcwalk_header_library(doctest doctest.h doctest-dev)

# One program holds every test of the engine. Its folders mirror the engine's.
set(folders model graph lp io problems api)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(arcwalk-tests ${sources})
set_target_properties(arcwalk-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_include_directories(arcwalk-tests PRIVATE .)
target_link_libraries(arcwalk-tests PRIVATE arcwalk-engine lemon-oracle deps::doctest deps::deflate deps::protozero)
# The time goes into the engine, so the tests themselves are built the quickest way, with short asserts.
target_compile_definitions(arcwalk-tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_compile_options(arcwalk-tests PRIVATE -O0)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Only these exhaustive searches take longer than what they check.
set_source_files_properties(support/legal_routes.cpp support/fleets.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O2)
arcwalk_compile_in_groups(arcwalk-tests "problems/(exercise|steps|fleet)" problems "io|support")
arcwalk_warnings(arcwalk-tests)

foreach(folder IN LISTS folders)
  add_test(NAME ${folder} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMAND arcwalk-tests "--source-file=*tests/${folder}/*" --test-suite-exclude=data)
endforeach()

# The tests that need ../shared/data skip themselves without it, and CTest then says so.
add_test(NAME data COMMAND arcwalk-tests --test-suite=data WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
set_tests_properties(data PROPERTIES SKIP_REGULAR_EXPRESSION "test cases: +0 ")
