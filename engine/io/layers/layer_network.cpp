// From a layer to a network: read each feature's street, merge the lines that are drawn twice, join the rest,
// cut them at the junctions, and place them on Earth.

#include <fmt/core.h>

#include <utility>

#include "io/amounts.hpp"
#include "io/layers/layer_streets.hpp"
#include "io/layers/placing.hpp"
#include "io/network_facts.hpp"
#include "io/text/number_cell.hpp"
#include "io/text/strings.hpp"
#include "streets/joining.hpp"
#include "streets/point_table.hpp"
#include "streets/twins.hpp"

namespace arcwalk::io {
namespace {

std::vector<Point> points_of(const Layer& layer) {
  std::vector<Point> points;
  for (const Feature& feature : layer.features) {
    for (const std::vector<Point>& line : feature.lines)
      points.insert(points.end(), line.begin(), line.end());
  }
  return points;
}

class LayerReader {
 public:
  LayerReader(Layer& layer, const ReadOptions& options)
      : layer_(layer),
        options_(options),
        network_(std::move(layer.network)),
        streets_(layer, options, network_),
        placing_(crs_for(options, layer.crs), points_of(layer), layer.keeps_planar_lengths, network_) {}

  Network read(Progress& progress) && {
    lines_.reserve(layer_.features.size());
    for_each_feature(layer_, progress, [&](const Feature& feature, std::vector<std::string_view>& cells) {
      add_feature(feature, cells);
    });
    if (lines_.empty())
      throw fault("none of the lines is open to this profile. Choose another with --profile, such as any.");
    std::vector<Feature>().swap(layer_.features);
    std::vector<Point> points = std::move(table_).take_points();
    const bool merges = options_.twins != TwinRule::keep;
    if (merges) merge_twin_lines(lines_, points.size());
    join(points);
    progress.throw_if_cancelled();
    cut(points);
    if (merges) merge_overlaps();
    describe();
    return std::move(network_);
  }

 private:
  void add_feature(const Feature& feature, std::vector<std::string_view>& cells) {
    const std::optional<Street> street = streets_.street_of(cells);
    if (!street) {
      ++closed_;
      return;
    }
    if (!street->weighed && network_.findings.weighing == Weighing::chosen) {
      throw fault("it has no " + in_quotes(network_.findings.weight_column) +
                  ". Give every line one, or leave out --weight.");
    }
    ++(street->weighed ? weighed_ : measured_);
    const bool shares_weight = street->weighed || street->edge.details().reverse_weight || !amounts_.empty();
    for (const std::vector<Point>& part : feature.lines) {
      carried_.add(street->edge);
      lines_.push_back(
          {{}, *street, shares_weight && &part != feature.lines.data(), streets_.level_of(cells)});
      lines_.back().points.reserve(part.size());
      for (const Point point : part) lines_.back().points.push_back(table_.id_of(placing_.unwrapped(point)));
      tidy_line(lines_.back());
    }
  }

  /// Half a unit could be half of a drawing whose unit is not known, so there it goes by the lines' length.
  double usual_snap(std::span<const Point> points) const {
    constexpr double kShareOfLine = 0.01;
    if (streets_.is_from_osm()) return 0;
    if (placing_.is_on_earth() || placing_.rules_in_metres()) return kUsualSnap;
    return std::min(kUsualSnap, kShareOfLine * mean_line_length(points, lines_, placing_.ruler()));
  }

  void join(std::vector<Point>& points) {
    const double tolerance = options_.snap.value_or(usual_snap(points));
    if (!(tolerance >= 0) || std::isinf(tolerance))
      throw Error(ErrorCode::bad_usage, "--snap takes a distance of 0 or more.");
    Joined joined = join_lines(
        points, lines_,
        {{tolerance, placing_.ruler(), !options_.snap}, streets_.is_from_osm(), options_.join_crossings});
    if (joined.snapped > 0 || (joined.set_in > 0 && options_.snap)) {
      network_.notes.push_back(
          fmt::format("Joined {} to other lines within {}. Set that distance with --snap.",
                      count_of(joined.snapped + joined.set_in, "line end"),
                      quantity(tolerance, placing_.rules_in_metres() ? Unit::metres : Unit::none)));
    } else {
      note("Joined", joined.set_in, "line end", "to the middle of another line");
    }
    note("That shrank", joined.shrunk, "short line", "to nothing");
    if (joined.gave_up) {
      network_.notes.emplace_back(
          "So many lines lie on each other that not all were compared, and junctions may be missing. Remove "
          "the copies, or use a smaller --snap.");
    }
    if (options_.join_crossings)
      note("Joined lines at", std::exchange(joined.crossings, {}).count, "crossing", "");
    Findings& found = network_.findings;
    found.gaps = std::move(joined.gaps);
    found.closing_snap = joined.closing_tolerance;
    found.crossings = std::move(joined.crossings);
    placing_.place(found.gaps.places);
    placing_.place(found.crossings.places);
  }

  void cut(std::vector<Point>& points) {
    network_.geographic = placing_.measures_on_ground();
    if (network_.geographic) placing_.place(points);
    std::vector<bool> has_twin;
    std::vector<bool> continues;
    for (const Line& line : lines_) {
      has_twin.push_back(line.has_twin);
      continues.push_back(line.continues);
    }
    const std::vector<EdgeId> first_edges = add_lines(
        points, std::move(lines_), [&](PointId) { return std::to_string(network_.nodes.size() + 1); },
        network_, network_.geographic ? 1 : placing_.ruler().scale);
    for (std::size_t line = 0; line < has_twin.size(); ++line) {
      for (EdgeId edge = first_edges[line]; has_twin[line] && edge < first_edges[line + 1]; ++edge)
        network_.findings.twins.push_back(edge);
    }
    share_amounts_of_streets(first_edges, continues);
    if (!network_.geographic) placing_.place(network_);
  }

  void share_amounts_of_streets(std::span<const EdgeId> first_edges, const std::vector<bool>& continues) {
    EdgeId begin = 0;
    for (std::size_t next = 1; next <= continues.size(); ++next) {
      if (next < continues.size() && continues[next]) continue;
      share_amounts(std::span(network_.edges).subspan(begin, first_edges[next] - begin), amounts_);
      begin = first_edges[next];
    }
  }

  /// Lines that run together for a stretch have become twin edges there.
  void merge_overlaps() {
    Findings& found = network_.findings;
    if (const std::vector<Twins> twins = drawn_twins(network_); !twins.empty())
      found.twins = merge_twins(twins, network_);
    found.twins_merged = true;
    note("Took", found.twins.size(), "street", "drawn twice for one each. To cover both, use --twins keep");
  }

  void describe() {
    network_.is_map = network_.findings.is_joined = true;
    if (weighed_ == 0) {
      network_.unit = placing_.rules_in_metres() ? Unit::metres : Unit::none;
      network_.findings.weighing = Weighing::measured;
      network_.findings.doubts_weights = false;
    }
    const bool credits_osm =
        streets_.is_from_osm() || contains(lower_case(layer_.copyright), "openstreetmap");
    network_.credit = credits_osm ? kOsmCredit : layer_.copyright;
    note("Skipped", layer_.skipped, layer_.noun, "without a line, such as points and polygons");
    note("Skipped", closed_, "line", "not open to the profile " + options_.profile.value_or("walk"));
    note("Took the length as the weight of", weighed_ > 0 ? measured_ : 0, "line", "without one");
  }

  void note(std::string_view before, std::size_t count, std::string_view noun, std::string_view after) {
    if (count == 0) return;
    network_.notes.push_back(
        fmt::format("{} {}{}{}.", before, count_of(count, noun), after.empty() ? "" : " ", after));
  }

  Layer& layer_;
  const ReadOptions& options_;
  Network network_;
  LayerStreets streets_;
  Placing placing_;
  std::vector<std::size_t> amounts_ = AmountColumns(network_).all();
  PointTable table_;
  std::vector<Line> lines_;
  CarriedCount carried_;
  std::size_t closed_ = 0;
  std::size_t weighed_ = 0;
  std::size_t measured_ = 0;
};

/// True when Arcwalk wrote the layer, and no one has drawn in it since: each line is named by two nodes, and
/// all the lines that name a node end at one place.
bool is_as_written(const Layer& layer) {
  const Records& records = layer.properties;
  std::map<std::string_view, Point> places;
  const auto ends_at = [&](std::size_t row, const char* key, Point place) {
    const std::string_view node = records.cell(row, records.column(key));
    return !node.empty() && places.try_emplace(node, place).first->second == place;
  };
  for (std::size_t row = 0; row < records.size(); ++row) {
    const std::vector<std::vector<Point>>& lines = layer.features[row].lines;
    if (lines.size() != 1 || records.cell(row, records.column("weight")).empty()) return false;
    if (!ends_at(row, "from", lines[0].front()) || !ends_at(row, "to", lines[0].back())) return false;
  }
  return true;
}

}  // namespace

Network network_of_layer(Layer layer, const ReadOptions& options, Progress& progress) {
  if (layer.features.empty()) throw layer.no_lines();
  if (layer.properties.has_key(kFormatColumn)) {
    const std::string_view format = layer.properties.cell(0, layer.properties.column(kFormatColumn));
    check_format_version(plain_number(format).value_or(kNetworkFormat));
    if (is_as_written(layer)) {
      Crs crs = crs_from(layer.crs);
      Network network = network_of_own_layer(std::move(layer), options, progress);
      place_network(std::move(crs), network);
      return network;
    }
    layer.network.notes.emplace_back(
        "The lines have changed since Arcwalk wrote them, so they are joined anew.");
  }
  return LayerReader(layer, options).read(progress);
}

}  // namespace arcwalk::io
