# libFuzzer targets, one for each parser. docs/limits.md says how to build and run them.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "ARCWALK_FUZZ needs Clang, as in CXX=clang++-14 with libclang-rt-14-dev.")
endif()

# The readers need only these two folders, which are compiled again with coverage and sanitizers.
file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/engine/model/*.cpp ${PROJECT_SOURCE_DIR}/engine/io/*.cpp)
add_library(fuzz-engine STATIC ${sources})
target_include_directories(fuzz-engine PUBLIC ${PROJECT_SOURCE_DIR}/engine)
target_link_libraries(fuzz-engine PUBLIC
  deps::nlohmann deps::fmt deps::fast_float deps::protozero deps::pugixml deps::deflate)
target_compile_options(fuzz-engine PUBLIC
  -O1 -gline-tables-only -UNDEBUG -D_GLIBCXX_ASSERTIONS
  -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(fuzz-engine PUBLIC -fsanitize=fuzzer,address,undefined)

add_library(fuzz-parsers OBJECT parsers.cpp)
target_link_libraries(fuzz-parsers PUBLIC fuzz-engine)
arcwalk_warnings(fuzz-parsers)

add_custom_target(fuzz)
foreach(parser any text weight table node_list pace_rules osm_xml pbf_block overpass geojson network_json graphml
    dimacs corberan)
  add_executable(fuzz-${parser} main.cpp)
  set_target_properties(fuzz-${parser} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  target_compile_definitions(fuzz-${parser} PRIVATE FUZZED_PARSER=fuzz_${parser})
  target_link_libraries(fuzz-${parser} PRIVATE fuzz-parsers)
  add_dependencies(fuzz fuzz-${parser})
endforeach()
