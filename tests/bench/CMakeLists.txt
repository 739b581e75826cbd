# One program for all benchmarks. Each *_bench.cpp file registers its own.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(arcwalk-bench ${sources} ../support/files.cpp ../support/town.cpp)
set_target_properties(arcwalk-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
target_include_directories(arcwalk-bench PRIVATE ..)
target_link_libraries(arcwalk-bench PRIVATE arcwalk-engine)
arcwalk_warnings(arcwalk-bench)
