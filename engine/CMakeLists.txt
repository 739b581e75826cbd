# LEMON's headers do not compile as C++20, so the files that include them are built apart as C++17.
file(GLOB lemon_sources CONFIGURE_DEPENDS graph/lemon/*.cpp)
add_library(arcwalk-lemon OBJECT ${lemon_sources})
set_target_properties(arcwalk-lemon PROPERTIES CXX_STANDARD 17)
target_include_directories(arcwalk-lemon PRIVATE .)
target_link_libraries(arcwalk-lemon PRIVATE deps::lemon)
arcwalk_warnings(arcwalk-lemon)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/engine/(cli|graph/lemon)/[^/]*$")
add_library(arcwalk-engine STATIC ${sources} $<TARGET_OBJECTS:arcwalk-lemon>)
target_include_directories(arcwalk-engine PUBLIC .)
target_compile_features(arcwalk-engine PUBLIC cxx_std_20)
target_link_libraries(arcwalk-engine
  PUBLIC deps::nlohmann deps::fmt
  PRIVATE deps::fast_float deps::pugixml deps::deflate)
arcwalk_warnings(arcwalk-engine)
