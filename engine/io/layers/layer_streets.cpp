#include "io/layers/layer_streets.hpp"

#include <algorithm>

#include "io/graphs/osmnx.hpp"
#include "io/selection.hpp"
#include "io/tables/street_row.hpp"
#include "io/tables/table.hpp"
#include "io/text/strings.hpp"

namespace arcwalk::io {
namespace {

/// A GIS layer's "length" or "min" may mean anything, so only the documented names count, and "cost".
bool is_line_property(const Meaning& meaning) {
  if (meaning.role == Role::weight || meaning.role == Role::reverse_weight) return meaning.rank <= 1;
  return meaning.role > Role::to && meaning.role < Role::geometry &&
         (meaning.rank == 0 || meaning.role == Role::name);
}

bool is_tagged_line_property(const Meaning& meaning) {
  return meaning.role != Role::oneway && is_line_property(meaning);
}

bool is_name_key(std::string_view key) {
  return is_one_of(
      key, {"stname", "strname", "rdname", "fullname", "streetnam", "streetnm", "name1", "trailname"});
}

bool is_direction_key(std::string_view key) {
  return contains(key, "oneway") || is_one_of(key, {"trafdir", "trafficdir", "dirtravel", "traveldir",
                                                    "dirflow", "flowdir", "direction", "trafficdirection"});
}

/// Keeps the commonest keys, and all that may bear on the reading.
const Records& thinned(Records& records, const ReadOptions& options) {
  constexpr std::size_t kMostCarried = 32;
  const std::vector<std::string> selected = selected_columns(options);
  std::vector<bool> needed;
  for (const std::string& name : records.keys()) {
    const std::string key = heading_key(name);
    const auto is_asked = [&](const std::optional<std::string>& asked) {
      return asked && heading_key(*asked) == key;
    };
    needed.push_back(bears_on_passage(name) || meaning_of(name).role != Role::none ||
                     std::any_of(selected.begin(), selected.end(), is_asked) || is_asked(options.weight) ||
                     is_asked(options.oneway) || is_name_key(key) || is_direction_key(key) ||
                     is_one_of(key, {"layer", "bridge", "tunnel", "osmid"}));
  }
  records.keep_commonest(kMostCarried, needed);
  return records;
}

/// What the words of one column say about whether it gives directions.
struct DirectionWords {
  bool has_from_to = false;
  bool has_letter = false;
  bool has_both = false;
  bool has_other = false;
  bool varies = false;

  DirectionWords(const Records& records, std::size_t column) {
    for (std::size_t row = 0; row < records.size() && !(has_other && varies); ++row) {
      const std::string word = lower_case(trimmed(records.cell(row, column)));
      has_from_to |= word == "ft" || word == "tf";
      has_letter |= word == "f" || word == "t";
      has_both |= word == "b";
      has_other |= !word.empty() && !direction_in(word, true);
      varies |= records.cell(row, column) != records.cell(0, column);
    }
  }
};

}  // namespace

LayerStreets::LayerStreets(Layer& layer, const ReadOptions& options, Network& network)
    : records_(thinned(layer.properties, options)),
      mark_(layer.mark),
      from_osm_(records_.has_key("@id") || records_.has_key("osm_id") || records_.has_key("osmid")),
      tagged_(records_.has_key("highway") && (from_osm_ || options.profile)),
      profile_(profile_named(options.profile)),
      columns_(records_.keys(), options,
               options.profile || tagged_ ? is_tagged_line_property : is_line_property),
      highway_(records_.column("highway")),
      layer_bridge_tunnel_{records_.column("layer"), records_.column("bridge"), records_.column("tunnel")} {
  if (options.profile && profile_ != Profile::any && !tagged_) {
    throw Error(ErrorCode::bad_usage,
                "--profile goes by OpenStreetMap's tags, and these lines have no "
                "\"highway\" property. Leave it out.");
  }
  if (options.oneway && (tagged_ || options.profile)) {
    throw Error(ErrorCode::bad_usage,
                "--oneway has no meaning where the profile says which streets are one-way. Leave it out.");
  }
  choose_name_column();
  if (tagged_) {
    tagged_direction_ = records_.column("oneway");
  } else if (!options.profile) {
    choose_direction_column(options, network);
  }
  columns_.describe(network);
  if (!options.weight) doubt_weights(network);
}

void LayerStreets::choose_name_column() {
  for (const std::size_t column : columns_.unused()) {
    if (!columns_.has(Role::name) && is_name_key(heading_key(columns_.heading(column))))
      columns_.assign(Role::name, column);
  }
}

/// FT and TF mean nothing else, so they count under any heading. F, T and B need a heading that fits.
void LayerStreets::choose_direction_column(const ReadOptions& options, Network& network) {
  if (columns_.has(Role::oneway)) {
    // Geofabrik's layers, which have "fclass", write F for forward even where no street has a B.
    columns_.letters_are_directions = options.oneway || records_.has_key("fclass") ||
                                      DirectionWords(records_, columns_[Role::oneway]).has_both;
  }
  if (columns_.has(Role::oneway) || options.oneway) return;
  for (const std::size_t column : columns_.unused()) {
    const std::string heading = in_quotes(columns_.heading(column));
    const bool heading_fits = is_direction_key(heading_key(columns_.heading(column)));
    const DirectionWords words(records_, column);
    // A column of units is FT all the way down.
    const bool words_fit = heading_fits ? words.has_from_to || (words.has_letter && words.has_both)
                                        : words.has_from_to && words.varies;
    if (words_fit && !words.has_other) {
      columns_.assign(Role::oneway, column);
      columns_.letters_are_directions = true;
      network.notes.push_back("One-way streets are read from " + heading +
                              ". To ignore them, use --oneway none.");
      return;
    }
    if (words.varies && (heading_fits || words.has_from_to)) {
      network.notes.push_back(
          heading + " may mark one-way streets, and is not followed. If it does, name it with --oneway.");
    }
  }
}

/// Web maps keep a line's style beside its data, and councils a weight limit. Either takes few values.
void LayerStreets::doubt_weights(Network& network) const {
  if (!columns_.has(Role::weight)) return;
  const auto is_style = [](const std::string& name) {
    return is_one_of(heading_key(name), {"color", "opacity", "stroke", "dasharray", "fillcolor", "linecap"});
  };
  constexpr std::size_t kFewValues = 4;
  std::vector<std::string_view> values;
  for (std::size_t row = 0; row < records_.size() && values.size() <= kFewValues; ++row) {
    const std::string_view value = records_.cell(row, columns_[Role::weight]);
    if (std::find(values.begin(), values.end(), value) == values.end()) values.push_back(value);
  }
  const bool is_monotonous = values.size() <= kFewValues && records_.size() >= 3 * values.size();
  network.findings.doubts_weights =
      is_monotonous || std::any_of(records_.keys().begin(), records_.keys().end(), is_style);
}

/// OSMnx gives a street that it made of several ways a list of their values.
void LayerStreets::flatten_lists(std::vector<std::string_view>& cells) {
  if (!from_osm_) return;
  if (columns_.cell(cells, Role::name).starts_with('[')) {
    names_ = joined_list_items(columns_.cell(cells, Role::name));
    cells[columns_[Role::name]] = names_;
  }
  if (columns_.cell(cells, Role::oneway).starts_with('[')) cells[columns_[Role::oneway]] = "";
}

/// Of a list of classes, the first that is open to the profile counts.
Passage LayerStreets::passage_by_tags(std::vector<std::string_view>& cells) {
  tags_.assign(1, {"highway", ""});
  for (std::size_t column = 0; column < cells.size(); ++column) {
    std::string_view value = cells[column];
    if (value.empty() || column == highway_) continue;
    if (value.starts_with('[')) value = list_items(value)[0];
    if (column == tagged_direction_ && !is_one_of(value, {"reversible", "alternating"})) {
      if (const std::optional<Direction> direction = direction_in(value, true))
        value = *direction == Direction::both ? "no" : *direction == Direction::forward ? "yes" : "-1";
    }
    tags_.push_back({records_.keys()[column], value});
  }
  for (const std::string_view road_class : list_items(cells[highway_])) {
    tags_[0].value = road_class;
    const Passage passage = passage_of(tags_, profile_);
    if (!passage.is_open()) continue;
    cells[highway_] = road_class;
    return passage;
  }
  return {};
}

std::optional<Street> LayerStreets::street_of(std::vector<std::string_view>& cells) {
  flatten_lists(cells);
  if (!tagged_) return read_street(columns_, cells, mark_);
  const Passage passage = passage_by_tags(cells);
  if (!passage.is_open()) return std::nullopt;
  Street street = read_street(columns_, cells, mark_);
  street.edge.oneway = passage.forward != passage.backward;
  street.backward = !passage.forward;
  if (is_link_only(tags_, profile_)) street.edge.service = std::max(street.edge.service, Service::optional);
  return street;
}

int LayerStreets::level_of(Cells cells) const {
  const auto [layer, bridge, tunnel] = layer_bridge_tunnel_;
  // In a layer from CAD, "layer" numbers the drawing's sheets.
  const std::int64_t stated = from_osm_ ? plain_integer(cell_at(cells, layer)).value_or(0) : 0;
  if (stated != 0) return static_cast<int>(std::clamp<std::int64_t>(stated, -9, 9));
  const auto says_yes = [&](std::size_t column) {
    const std::string_view cell = cell_at(cells, column);
    return !cell.empty() && (cell == "T" || flag_in(cell).value_or(false));
  };
  return says_yes(bridge) ? 1 : says_yes(tunnel) ? -1 : 0;
}

}  // namespace arcwalk::io
