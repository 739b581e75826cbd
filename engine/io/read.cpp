// Tells a file's format by its content, from the outside in: packing, then binary formats, then text.

#include "io/read.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/graphs/network_json.hpp"
#include "io/layers/geojson.hpp"
#include "io/layers/geopackage.hpp"
#include "io/osm/osm_pbf.hpp"
#include "io/osm/osm_xml.hpp"
#include "io/osm/overpass_json.hpp"
#include "io/packing/archive.hpp"
#include "io/packing/unpack.hpp"
#include "io/rare_formats.hpp"
#include "io/settle.hpp"
#include "io/tables/csv.hpp"
#include "io/tables/edge_list.hpp"
#include "io/text/strings.hpp"
#include "io/text/text.hpp"
#include "io/tracks/tracks.hpp"
#include "io/unwrap.hpp"

namespace arcwalk::io {
namespace {

/// True for text that starts as JSON does, and not as a title or a weight in brackets.
bool is_json(std::string_view text) {
  while (text.starts_with("//")) {
    take_line(text);
    text = trimmed(text);
  }
  if (text.starts_with('{') || text.starts_with("/*")) return true;
  return text.starts_with('[') && trimmed(text.substr(1)).find_first_of("{[\"]") == 0;
}

/// True for text that starts with markup. A table's first node may be called "<b>" too.
bool is_xml(std::string_view text) {
  if (!text.starts_with('<')) return false;
  return text.ends_with('>') || text.starts_with("<?") || text.starts_with("<!") ||
         text.starts_with("<osm") || text.starts_with("<graphml") || text.starts_with("<kml") ||
         text.starts_with("<gpx");
}

bool begins_as_edge_list(std::string_view text) {
  constexpr std::size_t kStartBytes = 16;
  const std::string start = lower_case(text.substr(0, kStartBytes));
  const std::vector<std::string_view> cells = words_of(start, ",;\t\n");
  return cell_at(cells, 0) == "from" && cell_at(cells, 1) == "to";
}

/// True when the first words tell the format, whatever the names further on may spell.
bool shows_its_format(std::string_view text) {
  return begins_as_edge_list(text) || is_json(text) || is_xml(text);
}

/// The formats of graph tools. Each is told by its first words.
struct Notation {
  std::string_view name;
  bool (*is)(std::string_view);
  RareFormats::TextReader RareFormats::*read;
};
constexpr Notation kNotations[] = {{"Graphviz DOT", is_dot, &RareFormats::dot},
                                   {"GML", is_gml, &RareFormats::gml},
                                   {"Pajek's format", is_pajek, &RareFormats::pajek},
                                   {"TNTP", is_tntp, &RareFormats::tntp},
                                   {"NetworkX's edge list", is_networkx_list, &RareFormats::networkx_list}};

class FileReader {
 public:
  FileReader(std::size_t size, Progress& progress, const Unwrap& unwrap)
      : allowance_(size), progress_(progress), unwrap_(unwrap) {}

  Network read_bytes(std::string_view bytes, const ReadOptions& options) {
    std::string unpacked;
    if (is_gzip(bytes)) bytes = unpacked = allowance_.gunzip(bytes);
    if (is_zip(bytes)) return read_zip(bytes, options);
    if (is_osm_pbf(bytes)) {
      allow_only(options, "an OpenStreetMap PBF", "profile");
      return as_it_is(read_osm_pbf(bytes, options, progress_));
    }
    if (is_sqlite(bytes)) {
      allow_only(options, "a GeoPackage", std::string(kLayerOptions) + " layer");
      return network_of_layer(layer_of_geopackage(bytes, options, progress_), options, progress_);
    }
    if (is_shp(bytes)) {
      allow_only(options, "a shapefile", kLayerOptions);
      return network_of_layer(rare_formats().shapefile({bytes}, options, progress_), options, progress_);
    }
    refuse_other_containers(bytes);
    const Text text = decode_text(bytes, options.encoding);
    std::string().swap(unpacked);
    return read_text(text, options);
  }

  /// The format says exactly which edges there are, so none is suspected of being another's twin.
  bool is_exact() const { return is_exact_; }
  bool has_unwrapped() const { return has_unwrapped_; }

 private:
  Network as_it_is(Network network) {
    is_exact_ = true;
    return network;
  }

  Network read_zip(std::string_view bytes, const ReadOptions& options) {
    check_limit(kArchiveDepth, ++archive_depth_);
    return read_archive(
        Zip(bytes, allowance_), options, progress_,
        [this](std::string_view inner, const ReadOptions& own) { return read_bytes(inner, own); });
  }

  Network read_text(const Text& text, const ReadOptions& options) {
    const std::string_view content = text.content;
    const std::string_view start = trimmed(content);
    if (start.empty())
      throw fault("the file is empty. An edge list starts with a header such as from,to,weight.");
    const bool could_be_benchmark = !shows_its_format(start);
    // The benchmark formats keep none of their words, so their code page does not matter.
    if (could_be_benchmark && is_dimacs(content)) {
      allow_only(options, "a DIMACS graph", "nodes encoding unit twins crs");
      return as_it_is(rare_formats().dimacs(content));
    }
    if (could_be_benchmark && is_capacitated(content)) {
      allow_only(options, "a fleet's benchmark", "nodes encoding unit crs");
      return as_it_is(rare_formats().capacitated(content));
    }
    if (could_be_benchmark && is_corberan(content)) {
      allow_only(options, "Corberán's format", "nodes encoding unit crs");
      return as_it_is(rare_formats().corberan(content));
    }
    if (text.doubt) throw Error(*text.doubt);
    Network network = read_words(content, options);
    if (!text.note.empty()) network.notes.push_back(text.note);
    return network;
  }

  Network read_words(std::string_view content, const ReadOptions& options) {
    const std::string_view start = trimmed(content);
    for (const Notation& notation : kNotations) {
      if (begins_as_edge_list(start) || !notation.is(start)) continue;
      allow_only(options, notation.name, kGraphOptions);
      return (rare_formats().*notation.read)(content, options, progress_);
    }
    if (is_json(start)) return read_json(*parse_json_text(content), options);
    if (is_xml(start)) return read_xml(content, options);
    return read_table(content, options, progress_);
  }

  Network read_json(const Json& json, const ReadOptions& options) {
    if (std::optional<Network> network = unwrap_(json)) {
      allow_only(options, "a document", "nodes encoding");
      has_unwrapped_ = true;
      return as_it_is(std::move(*network));
    }
    if (is_network_json(json)) {
      allow_only(options, "Arcwalk's JSON", "nodes encoding");
      return as_it_is(network_from_json(json));
    }
    if (is_overpass_json(json)) {
      allow_only(options, "an OpenStreetMap file", "profile encoding");
      return as_it_is(read_overpass_json(json, options, progress_));
    }
    if (is_geojson(json) || is_esri_json(json)) {
      allow_only(options, is_geojson(json) ? "GeoJSON" : "Esri JSON", kLayerOptions);
      return (is_geojson(json) ? read_geojson : read_esri_json)(json, options, progress_);
    }
    if (is_node_link_json(json)) {
      allow_only(options, "node-link JSON", kGraphOptions);
      return rare_formats().node_link(json, options, progress_);
    }
    if (text_of(member(json, "type")) == "Topology")
      throw fault("this is TopoJSON. Export its lines as GeoJSON, from mapshaper or QGIS.");
    throw fault(
        "this JSON is not a network. Arcwalk reads GeoJSON, Esri's and Overpass's JSON, NetworkX's node-link "
        "JSON and the JSON that arcwalk convert writes.");
  }

  Network read_xml(std::string_view text, const ReadOptions& options) {
    const std::string start = lower_case(text.substr(0, 500));
    if (contains(start, "<html") || contains(start, "<!doctype html"))
      throw fault("this is a web page, perhaps a server's error message. Download the data itself.");
    XmlDocument document(text);
    const std::string_view root = local_name(document.root());
    if (root == "osm") {
      allow_only(options, "an OpenStreetMap file", "profile encoding");
      return as_it_is(read_osm_xml(document, options, progress_));
    }
    if (root == "graphml") {
      allow_only(options, "GraphML", std::string(kGraphOptions) + " profile");
      return rare_formats().graphml(document, options, progress_);
    }
    if (is_track_document(document)) {
      allow_only(options, "KML or GPX", kTrackOptions);
      TrackCollector tracks(options);
      tracks.add(document, progress_);
      return network_of_layer(std::move(tracks).finish(), options, progress_);
    }
    if (root == "FeatureCollection" || contains(start, "opengis.net/gml"))
      throw fault(
          "this is GML, the Geography Markup Language. Export the layer as a GeoPackage, from QGIS or with "
          "ogr2ogr.");
    if (root == "Workbook" || contains(start, "opendocument"))
      throw fault("this is a spreadsheet in XML. Save it as .xlsx or CSV.");
    throw fault("this XML is a " + in_quotes(root) +
                " document, and Arcwalk reads osm, graphml, kml and gpx. Convert it to one of those.");
  }

  Allowance allowance_;
  Progress& progress_;
  const Unwrap& unwrap_;
  std::size_t archive_depth_ = 0;
  bool is_exact_ = false;
  bool has_unwrapped_ = false;
};

}  // namespace

void allow_only(const ReadOptions& options, std::string_view format, std::string_view taken) {
  const std::array<std::pair<std::string_view, bool>, 12> given{{
      {"profile", options.profile.has_value()},
      {"weight", options.weight.has_value()},
      {"nodes", options.nodes.has_value()},
      {"encoding", options.encoding.has_value()},
      {"decimal", options.decimal.has_value() && !options.nodes},
      {"snap", options.snap.has_value()},
      {"layer", options.layer.has_value()},
      {"twins", options.twins.has_value()},
      {"join-crossings", options.join_crossings},
      {"oneway", options.oneway.has_value()},
      {"unit", options.unit.has_value()},
      {"crs", options.crs.has_value()},
  }};
  const std::vector<std::string_view> names = words_of(taken);
  for (const auto& [name, is_set] : given) {
    if (!is_set || std::find(names.begin(), names.end(), name) != names.end()) continue;
    throw Error(ErrorCode::bad_usage, fmt::format("--{} has no meaning for {}. Leave it out.", name, format));
  }
}

Network read_network(const File& file, const ReadOptions& options, Progress& progress, const Unwrap& unwrap) {
  FileReader reader(file.bytes.size(), progress, unwrap);
  Network network = in_file(file.name, [&] {
    check_limit(kFileBytes, file.bytes.size());
    Network read = reader.read_bytes(file.bytes, options);
    keeping_warnings(read.notes, [&] {
      if (read.edges.empty() && !reader.has_unwrapped())
        throw fault("there are no edges in it. Check the file, and any --profile.");
    });
    return read;
  });
  if (!reader.has_unwrapped() || !file.name.empty()) network.source = file.name;
  keeping_warnings(network.notes, [&] { settle(network, options, reader.is_exact()); });
  return network;
}

Network read_network(const File& file, const ReadOptions& options, Progress& progress) {
  return read_network(file, options, progress, [](const Json&) { return std::nullopt; });
}

}  // namespace arcwalk::io
