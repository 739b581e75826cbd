#include "parsers.hpp"

#include "io/benchmarks/capacitated.hpp"
#include "io/benchmarks/corberan.hpp"
#include "io/benchmarks/dimacs.hpp"
#include "io/benchmarks/tntp.hpp"
#include "io/graphs/graphml.hpp"
#include "io/graphs/network_json.hpp"
#include "io/graphs/notations.hpp"
#include "io/layers/geojson.hpp"
#include "io/osm/osm_pbf_block.hpp"
#include "io/osm/osm_xml.hpp"
#include "io/osm/overpass_json.hpp"
#include "io/tables/edge_list.hpp"
#include "io/tables/node_list.hpp"
#include "io/tables/pace_rules_file.hpp"
#include "io/tables/turn_file.hpp"
#include "io/text/text.hpp"
#include "io/text/unicode.hpp"
#include "io/text/weight_cell.hpp"

namespace arcwalk::test {
namespace {

/// The size picks the profile, so that every byte is left to the file.
io::ReadOptions profile_for(std::string_view bytes) {
  constexpr const char* kProfiles[] = {"walk", "bike", "drive", "any"};
  return {.profile = kProfiles[bytes.size() % 4]};
}

template <class Reader, class Setting>
void fuzz_json(std::string_view bytes, Reader reader, const Setting& setting) {
  Progress progress;
  check_round_trip(reader(*io::parse_json_text(io::decode_words(bytes)), setting, progress));
}

template <class Reader, class Setting>
void fuzz_xml(std::string_view bytes, Reader reader, const Setting& setting) {
  Progress progress;
  const std::string text = io::decode_words(bytes);
  io::XmlDocument document(text);
  check_round_trip(reader(document, setting, progress));
}

template <class Reader>
void fuzz_words(std::string_view bytes, Reader reader) {
  Progress progress;
  check_round_trip(reader(io::decode_words(bytes), io::ReadOptions(), progress));
}

}  // namespace

void fuzz_any(std::string_view bytes) { check_round_trip(read_file({"in", std::string(bytes)})); }

void fuzz_text(std::string_view bytes) {
  require(io::find_invalid_utf8(io::decode_text(bytes).content) == std::string::npos,
          "Decoded text is UTF-8.");
}

void fuzz_weight(std::string_view bytes) {
  const Weight weight = io::parse_weight(bytes, static_cast<io::DecimalMark>(bytes.size() % 4));
  require(io::parse_weight(to_string(weight)) == weight, "A weight reads back the same.");
}

void fuzz_table(std::string_view bytes) { fuzz_words(bytes, io::read_table); }

void fuzz_node_list(std::string_view bytes) {
  Network network{"in", {{"a"}, {"1"}}, {{0, 1}}};
  io::read_node_list({"nodes", std::string(bytes)}, {}, network);
  check_round_trip(network);
}

void fuzz_pace_rules(std::string_view bytes) {
  const PaceRules rules = io::read_pace_rules({"in", std::string(bytes)});
  require(io::read_pace_rules(io::write_pace_rules(rules)).rules.size() == rules.rules.size(),
          "No rule is lost.");
}

void fuzz_turns(std::string_view bytes) {
  const File file{"in", std::string(bytes)};
  const std::vector<io::TurnRow> rows = io::read_turn_rows(file);
  const File written = io::write_turn_rows(rows, "out");
  require(own_output([&] { return io::read_turn_rows(written); }).size() == rows.size(), "No turn is lost.");
  io::read_turns(file, {"in", {{"a"}, {"b"}, {"1"}}, {{0, 1}, {1, 2}, {2, 2}}});
}

void fuzz_osm_xml(std::string_view bytes) { fuzz_xml(bytes, io::read_osm_xml, profile_for(bytes)); }

void fuzz_pbf_block(std::string_view bytes) {
  io::OsmMap map(profile_for(bytes));
  try {
    io::read_pbf_block(bytes, map);
  } catch (const protozero::exception&) {
    throw io::damaged_pbf();
  }
  check_round_trip(std::move(map).build());
}

void fuzz_overpass(std::string_view bytes) { fuzz_json(bytes, io::read_overpass_json, profile_for(bytes)); }

void fuzz_geojson(std::string_view bytes) {
  io::ReadOptions options;
  if (bytes.size() % 2 == 0) options.snap = 200;
  fuzz_json(bytes, io::read_geojson, options);
}

void fuzz_network_json(std::string_view bytes) {
  check_round_trip(io::network_from_json(*io::parse_json_text(io::decode_words(bytes))));
}

void fuzz_graphml(std::string_view bytes) { fuzz_xml(bytes, io::read_graphml, io::ReadOptions()); }

void fuzz_esri_json(std::string_view bytes) { fuzz_json(bytes, io::read_esri_json, io::ReadOptions()); }

void fuzz_node_link(std::string_view bytes) { fuzz_json(bytes, io::read_node_link_json, io::ReadOptions()); }

void fuzz_dot(std::string_view bytes) { fuzz_words(bytes, io::read_dot); }

void fuzz_gml(std::string_view bytes) { fuzz_words(bytes, io::read_gml); }

void fuzz_pajek(std::string_view bytes) { fuzz_words(bytes, io::read_pajek); }

void fuzz_networkx(std::string_view bytes) { fuzz_words(bytes, io::read_networkx_list); }

void fuzz_tntp(std::string_view bytes) { fuzz_words(bytes, io::read_tntp); }

void fuzz_dimacs(std::string_view bytes) {
  check_round_trip(io::read_dimacs(io::decode_text(bytes).content));
}

void fuzz_capacitated(std::string_view bytes) {
  check_round_trip(io::read_capacitated(io::decode_text(bytes).content));
}

void fuzz_corberan(std::string_view bytes) {
  check_round_trip(io::read_corberan(io::decode_text(bytes).content));
}

}  // namespace arcwalk::test
