// libFuzzer's entry point. The variable ARCWALK_FUZZED names the parser; without one, the program lists them.

#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "model/error.hpp"
#include "parsers.hpp"

namespace arcwalk::test {
namespace {

using Parser = void (*)(std::string_view);

constexpr std::pair<std::string_view, Parser> kParsers[] = {
    {"any", fuzz_any},
    {"text", fuzz_text},
    {"weight", fuzz_weight},
    {"table", fuzz_table},
    {"node_list", fuzz_node_list},
    {"pace_rules", fuzz_pace_rules},
    {"turns", fuzz_turns},
    {"osm_xml", fuzz_osm_xml},
    {"pbf_block", fuzz_pbf_block},
    {"overpass", fuzz_overpass},
    {"geojson", fuzz_geojson},
    {"network_json", fuzz_network_json},
    {"graphml", fuzz_graphml},
    {"esri_json", fuzz_esri_json},
    {"node_link", fuzz_node_link},
    {"dot", fuzz_dot},
    {"gml", fuzz_gml},
    {"pajek", fuzz_pajek},
    {"networkx", fuzz_networkx},
    {"tntp", fuzz_tntp},
    {"zip", fuzz_zip},
    {"shapefile", fuzz_shapefile},
    {"dbase", fuzz_dbase},
    {"geopackage", fuzz_geopackage},
    {"geometry", fuzz_geometry},
    {"crs", fuzz_crs},
    {"tracks", fuzz_tracks},
    {"workbook", fuzz_workbook},
    {"dimacs", fuzz_dimacs},
    {"corberan", fuzz_corberan},
    {"capacitated", fuzz_capacitated},
    {"places", fuzz_places},
    {"link", fuzz_link},
    {"document", fuzz_document},
    {"tour", fuzz_tour},
    {"answer", fuzz_answer},
};

Parser chosen_parser = nullptr;

}  // namespace
}  // namespace arcwalk::test

extern "C" int LLVMFuzzerInitialize(int*, char***) {
  const char* const wanted = std::getenv("ARCWALK_FUZZED");
  for (const auto& [name, parser] : arcwalk::test::kParsers) {
    if (wanted == nullptr) std::cout << name << std::endl;
    if (wanted != nullptr && name == wanted) arcwalk::test::chosen_parser = parser;
  }
  if (arcwalk::test::chosen_parser != nullptr) return 0;
  if (wanted != nullptr) std::cerr << "There is no parser " << wanted << ".\n";
  std::exit(wanted == nullptr ? 0 : 2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    arcwalk::test::chosen_parser({reinterpret_cast<const char*>(data), size});
  } catch (const arcwalk::Error& error) {
    // A refusal is a right answer. A result that fails its check, or any other exception, is a finding.
    if (error.code() == arcwalk::ErrorCode::internal) throw;
  }
  return 0;
}
