# LEMON's headers do not compile as C++20, so the files that include them are built apart as C++17.
file(GLOB lemon_sources CONFIGURE_DEPENDS graph/lemon/*.cpp)
add_library(arcwalk-lemon OBJECT ${lemon_sources})
set_target_properties(arcwalk-lemon PROPERTIES CXX_STANDARD 17)
target_include_directories(arcwalk-lemon PRIVATE .)
target_link_libraries(arcwalk-lemon PRIVATE deps::lemon)
arcwalk_warnings(arcwalk-lemon)
target_compile_options(arcwalk-lemon PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/engine/(cli|graph/lemon)/[^/]*$")
add_library(arcwalk-engine STATIC ${sources} $<TARGET_OBJECTS:arcwalk-lemon>)
target_include_directories(arcwalk-engine PUBLIC .)
target_compile_features(arcwalk-engine PUBLIC cxx_std_20)
target_link_libraries(arcwalk-engine
  PUBLIC deps::nlohmann deps::fmt
  PRIVATE deps::fast_float deps::protozero deps::pugixml deps::deflate)
arcwalk_warnings(arcwalk-engine)

if(ARCWALK_CLI AND NOT EMSCRIPTEN)
  arcwalk_header_library(CLI CLI.hpp libcli11-dev)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(arcwalk ${cli_sources})
  target_link_libraries(arcwalk PRIVATE arcwalk-engine deps::CLI deps::fast_float)
  # Parsing arguments takes no time, and optimising the parser takes half a minute.
  set_source_files_properties(cli/arguments.cpp PROPERTIES
    COMPILE_OPTIONS -O0 COMPILE_DEFINITIONS ARCWALK_VERSION="${PROJECT_VERSION}")
  arcwalk_warnings(arcwalk)
endif()
