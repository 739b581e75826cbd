# libFuzzer targets, one for each parser, which `./run fuzz` builds and runs.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "ARCWALK_FUZZ needs Clang. Use the preset fuzz.")
endif()

add_library(fuzz-parsers OBJECT parsers.cpp documents.cpp)
target_link_libraries(fuzz-parsers PUBLIC arcwalk-engine deps::protozero deps::pugixml)
arcwalk_warnings(fuzz-parsers)

foreach(parser any text weight table node_list pace_rules osm_xml pbf_block overpass geojson network_json graphml
    dimacs corberan places link document tour answer)
  add_executable(fuzz-${parser} main.cpp)
  target_compile_definitions(fuzz-${parser} PRIVATE FUZZED_PARSER=fuzz_${parser})
  target_link_libraries(fuzz-${parser} PRIVATE fuzz-parsers)
  target_link_options(fuzz-${parser} PRIVATE -fsanitize=fuzzer)
endforeach()
