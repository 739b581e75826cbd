#include "io/packing/archive.hpp"

#include <algorithm>

#include "io/choices.hpp"
#include "io/layers/shapefile.hpp"
#include "io/packing/unpack.hpp"
#include "io/rare_formats.hpp"
#include "io/tables/node_list.hpp"
#include "io/tables/workbook.hpp"
#include "io/text/text.hpp"
#include "io/tracks/tracks.hpp"

namespace arcwalk::io {
namespace {

using Entries = std::vector<const Zip::Entry*>;

/// Such as ".gpx", also for "Ride.GPX.gz".
std::string ending_of(std::string_view name) {
  std::string own = lower_case(without_folders(name));
  if (own.ends_with(".gz")) own.resize(own.size() - 3);
  return own.substr(std::min(own.rfind('.'), own.size()));
}

bool is_track_name(std::string_view name) { return is_one_of(ending_of(name), {".gpx", ".kml"}); }

bool is_map_name(std::string_view name) {
  return is_one_of(ending_of(name), {".gpkg", ".geojson", ".osm", ".pbf", ".kmz", ".graphml", ".zip"});
}

/// Beside a map, such a file is likelier its description than another network.
bool is_list_name(std::string_view name) {
  const std::string own = lower_case(without_folders(name));
  if (own.starts_with("readme") || own.starts_with("licen")) return false;
  return is_one_of(ending_of(name), {".csv", ".tsv", ".txt", ".xlsx", ".json", ".dot", ".gv", ".gml", ".net",
                                     ".tntp", ".gr", ".edgelist", ".edges", ".dat"});
}

Entries entries_where(const Zip& zip, const std::function<bool(std::string_view)>& is_wanted) {
  Entries found;
  for (const Zip::Entry& entry : zip.entries()) {
    if (is_wanted(entry.name)) found.push_back(&entry);
  }
  // The order in a folder or a drop is chance, and the nodes' numbers follow from it.
  std::stable_sort(found.begin(), found.end(), [](auto* a, auto* b) { return a->name < b->name; });
  return found;
}

void refuse_other_archives(const Zip& zip) {
  constexpr std::pair<std::string_view, std::string_view> kKinds[] = {
      {"meta-inf/manifest.xml", "this is an OpenDocument file (.ods). Save the sheet as .xlsx or CSV."},
      {"xl/workbook.bin", "this is a binary workbook (.xlsb). Save it as .xlsx or CSV."},
      {"word/document.xml", "this is a Word document. Copy its table into a spreadsheet, and save that."},
      {".gdbtable", "this is an Esri FileGDB. Export the layer as a GeoPackage, from QGIS or with ogr2ogr."},
      {".dxf", "it holds a CAD drawing (DXF). Export its lines as a GeoPackage, from QGIS or with ogr2ogr."},
      {".xls", "it holds an old Excel file (.xls). Save that as .xlsx or CSV."},
      {".ods", "it holds an OpenDocument sheet (.ods). Save that as .xlsx or CSV."},
      {".tab", "it holds a MapInfo layer. Export that as a GeoPackage, from QGIS or with ogr2ogr."},
      {".dbf", "the shapefile lacks its .shp, which holds the lines. Open all its files together."}};
  for (const auto& [ending, advice] : kKinds) {
    for (const Zip::Entry& entry : zip.entries()) {
      if (lower_case(entry.name).ends_with(ending)) throw fault(std::string(advice));
    }
  }
}

class ArchiveReader {
 public:
  ArchiveReader(const Zip& zip, const ReadOptions& options, Progress& progress, const ReadInner& read_inner)
      : zip_(zip), options_(options), progress_(progress), read_inner_(read_inner) {}

  Network read() {
    Entries candidates = shapefiles_with_lines();
    for (const Zip::Entry* map : entries_where(zip_, is_map_name)) candidates.push_back(map);
    const Entries tracks = entries_where(zip_, is_track_name);
    if (candidates.empty() && !tracks.empty()) return read_tracks(tracks);
    candidates.insert(candidates.end(), tracks.begin(), tracks.end());
    if (candidates.empty() && without_lines_.skipped > 0) throw without_lines_.no_lines();
    if (candidates.empty()) candidates = lists();
    if (candidates.empty()) {
      refuse_other_archives(zip_);
      throw fault(
          "it holds no file that Arcwalk reads, such as .shp, .gpkg, .gpx, .kml or .csv. Check what is in "
          "it.");
    }
    return read_one_of(candidates);
  }

 private:
  /// The content of a shapefile's other part, or nothing.
  std::string beside(const Zip::Entry& shp, std::string_view ending) const {
    const Zip::Entry* entry = zip_.find(shp.name.substr(0, shp.name.rfind('.')).append(ending));
    return entry != nullptr ? zip_.unpack(*entry) : "";
  }

  Entries shapefiles_with_lines() {
    Entries found = entries_where(zip_, [](std::string_view name) { return ending_of(name) == ".shp"; });
    if (found.size() == 1) return found;
    std::erase_if(found, [&](const Zip::Entry* shp) {
      // The index has the same header, and is far smaller.
      std::string header = beside(*shp, ".shx");
      if (header.empty()) header = zip_.unpack(*shp);
      const Shapes kind = in_part([&] { return shp->name; }, [&] { return kind_of_shapes(header); });
      if (kind.lines.empty()) without_lines_.add_feature(kind);
      return kind.lines.empty();
    });
    return found;
  }

  /// Beside a single other list, one that is called "nodes" is its node list.
  Entries lists() {
    Entries found = entries_where(zip_, is_list_name);
    const auto is_node_list = [](const Zip::Entry* entry) {
      return contains(lower_case(without_folders(entry->name)), "node");
    };
    if (found.size() == 2 && is_node_list(found[0]) != is_node_list(found[1]) && !options_.nodes) {
      if (is_node_list(found[0])) std::swap(found[0], found[1]);
      node_list_ = found.back();
      found.pop_back();
    }
    return found;
  }

  Network read_tracks(const Entries& files) {
    allow_only(options_, "KML or GPX", kTrackOptions);
    TrackCollector tracks(options_);
    for (const Zip::Entry* file : files) {
      in_part([&] { return file->name; },
              [&] {
                std::string bytes = zip_.unpack(*file);
                if (is_gzip(bytes)) bytes = zip_.allowance().gunzip(bytes);
                const std::string text = decode_words(bytes, options_.encoding);
                XmlDocument document(text);
                tracks.add(document, progress_, files.size() > 1 ? file->name : "");
              });
    }
    return network_of_layer(std::move(tracks).finish(), options_, progress_);
  }

  Network read_shapefile(const Zip::Entry& shp, const ReadOptions& options) {
    allow_only(options, "a shapefile", std::string(kLayerOptions) + " layer");
    Layer layer = rare_formats().shapefile({zip_.unpack(shp), beside(shp, ".shx"), beside(shp, ".dbf"),
                                            beside(shp, ".prj"), beside(shp, ".cpg")},
                                           options, progress_);
    return network_of_layer(std::move(layer), options, progress_);
  }

  /// The option `layer` chooses among the files or, where there is one, within it.
  Network read_one_of(const Entries& candidates) {
    std::vector<std::string> names;
    for (const Zip::Entry* entry : candidates) names.push_back(entry->name);
    const bool chooses_file = names.size() > 1 || ending_of(names[0]) == ".shp";
    const Zip::Entry& chosen = *candidates[chooses_file ? choose_layer(names, options_.layer, "file") : 0];
    ReadOptions own = options_;
    if (chooses_file) own.layer.reset();
    Network network = in_part([&] { return chosen.name; },
                              [&] {
                                return ending_of(chosen.name) == ".shp"
                                           ? read_shapefile(chosen, own)
                                           : read_inner_(zip_.unpack(chosen), own);
                              });
    if (node_list_ != nullptr) read_node_list({node_list_->name, zip_.unpack(*node_list_)}, own, network);
    if (chooses_file) {
      network.findings.layer = chosen.name;
      network.findings.layers = std::move(names);
    }
    return network;
  }

  const Zip& zip_;
  const ReadOptions& options_;
  Progress& progress_;
  const ReadInner& read_inner_;
  /// Takes a feature for each shapefile of points or polygons.
  Layer without_lines_;
  const Zip::Entry* node_list_ = nullptr;
};

}  // namespace

Network read_archive(const Zip& zip, const ReadOptions& options, Progress& progress,
                     const ReadInner& read_inner) {
  if (is_workbook(zip)) return rare_formats().workbook(zip, options, progress);
  return ArchiveReader(zip, options, progress, read_inner).read();
}

bool may_hold_network(std::string_view name) {
  const std::string ending = ending_of(name);
  return is_track_name(name) || is_map_name(name) || is_list_name(name) ||
         std::find(std::begin(kShapefileEndings), std::end(kShapefileEndings), ending) !=
             std::end(kShapefileEndings);
}

File bundle_of(std::span<const File> files) {
  if (files.empty()) throw Error(ErrorCode::bad_usage, "There are no files to read. Give at least one.");
  if (files.size() == 1) return files[0];
  const auto shp = std::find_if(files.begin(), files.end(),
                                [](const File& file) { return ending_of(file.name) == ".shp"; });
  return {(shp != files.end() ? *shp : files[0]).name, zip_of(files, false)};
}

}  // namespace arcwalk::io
