#pragma once

// Each function feeds bytes to one parser. It throws Error when they are refused, and std::logic_error when
// they are accepted and what was read does not survive being written and read again.

#include <stdexcept>
#include <string_view>

#include "arcwalk/error.hpp"
#include "io/read.hpp"

namespace arcwalk::test {

inline void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

/// Runs a reader on what Arcwalk itself wrote, which it may not refuse.
template <class Read>
auto own_output(Read read) {
  try {
    return read();
  } catch (const Error& error) {
    throw std::logic_error(std::string("What Arcwalk wrote is refused: ") + error.what());
  }
}

Network read_file(const File& file, const io::ReadOptions& options = {});

/// Requires that the network comes back from its JSON and its CSV.
void check_round_trip(const Network& network);

/// Any file, as a user gives it: this also covers gzip, PBF's framing and telling formats apart.
void fuzz_any(std::string_view bytes);
void fuzz_text(std::string_view bytes);
void fuzz_weight(std::string_view bytes);
void fuzz_table(std::string_view bytes);
void fuzz_node_list(std::string_view bytes);
void fuzz_pace_rules(std::string_view bytes);
void fuzz_turns(std::string_view bytes);
void fuzz_osm_xml(std::string_view bytes);
void fuzz_pbf_block(std::string_view bytes);
void fuzz_overpass(std::string_view bytes);
void fuzz_geojson(std::string_view bytes);
void fuzz_network_json(std::string_view bytes);
void fuzz_graphml(std::string_view bytes);
void fuzz_esri_json(std::string_view bytes);
void fuzz_node_link(std::string_view bytes);
void fuzz_dot(std::string_view bytes);
void fuzz_gml(std::string_view bytes);
void fuzz_pajek(std::string_view bytes);
void fuzz_networkx(std::string_view bytes);
void fuzz_tntp(std::string_view bytes);
void fuzz_zip(std::string_view bytes);
void fuzz_shapefile(std::string_view bytes);
void fuzz_dbase(std::string_view bytes);
void fuzz_geopackage(std::string_view bytes);
void fuzz_geometry(std::string_view bytes);
void fuzz_crs(std::string_view bytes);
void fuzz_tracks(std::string_view bytes);
void fuzz_workbook(std::string_view bytes);
void fuzz_dimacs(std::string_view bytes);
void fuzz_corberan(std::string_view bytes);
void fuzz_capacitated(std::string_view bytes);
void fuzz_places(std::string_view bytes);
void fuzz_link(std::string_view bytes);
/// A small network is also solved as its document asks.
void fuzz_document(std::string_view bytes);
void fuzz_tour(std::string_view bytes);
void fuzz_answer(std::string_view bytes);

}  // namespace arcwalk::test
