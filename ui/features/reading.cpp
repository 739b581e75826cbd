// The ways to read a file: a node list, and a dialog for the rest of the reading options, which is also the
// way out when a file is refused for want of one.

#include "features/reading.hpp"

#include <algorithm>

#include "io/tables/street_row.hpp"
#include "io/tables/table.hpp"
#include "io/text/weight_cell.hpp"
#include "kit/text.hpp"
#include "problems/vehicle.hpp"

namespace arcwalk::ui {
namespace {

void add_node_list(App& app, const File& nodes) {
  io::ReadOptions options = app.document().reading;
  options.nodes = nodes;
  read_again(app, app.document(), options);
}

/// A value of an option, and what the list calls it.
template <class Value>
using Choices = std::vector<std::pair<Value, std::string>>;

/// `automatic` is the row that leaves the option out.
template <class Value>
bool choice(const char* label, std::optional<Value>& value, const Choices<Value>& choices,
            const std::string& automatic = "Automatic") {
  const auto chosen =
      std::find_if(choices.begin(), choices.end(), [&](const auto& one) { return one.first == value; });
  const std::optional<Value> before = value;
  caption(label);
  dropdown(label, chosen != choices.end() ? chosen->second : automatic, [&] {
    if (row(automatic, {}, !value)) value.reset();
    for (const auto& [option, name] : choices) {
      if (row(name, {}, option == value)) value = option;
    }
  });
  return value != before;
}

Choices<std::string> as_they_are(const std::vector<std::string>& names) {
  Choices<std::string> choices;
  for (const std::string& name : names) choices.emplace_back(name, name);
  return choices;
}

/// The column in use, and those of the others whose value on the first edge passes a test.
Choices<std::string> columns_of(const Network& network, const std::string& in_use,
                                bool (*suits)(std::string_view)) {
  std::vector<std::string> names;
  if (!in_use.empty()) names.push_back(in_use);
  for (std::size_t column = 0; column < network.attribute_names.size(); ++column) {
    if (suits(network.edges.front().attribute(column))) names.push_back(network.attribute_names[column]);
  }
  return as_they_are(names);
}

bool unit_chooser(io::ReadOptions& options) {
  using In = io::GivenUnit;
  return choice<io::GivenUnit>("Unit", options.unit,
                               {{In::metres, "Metres"},
                                {In::kilometres, "Kilometres"},
                                {In::feet, "Feet"},
                                {In::miles, "Miles"},
                                {In::seconds, "Seconds"},
                                {In::minutes, "Minutes"},
                                {In::hours, "Hours"},
                                {In::none, "No unit"}});
}

/// For a file that was refused, whose columns are not known.
void typed_option(const char* label, std::optional<std::string>& value, const char* hint) {
  std::string text = value.value_or("");
  caption(label);
  if (text_field(label, text, hint)) value = text.empty() ? std::nullopt : std::optional(text);
}

void typed_selection(const char* label, std::vector<std::string>& selections) {
  std::optional<std::string> typed = selections.empty() ? std::nullopt : std::optional(selections.front());
  typed_option(label, typed, "Such as highway=service,track");
  selections.assign(typed ? 1 : 0, typed.value_or(""));
}

class Reading final : public Feature {
  void options(App& app) override {
    const Document& document = app.document();
    if (!document.source || !document.about.empty()) return;
    if (document.layout) {
      caption("The file has no coordinates, so the layout is automatic.");
      if (button("Add a node list…", {.width = kFill})) {
        app.platform().pick_file([&app](const File& file) { add_node_list(app, file); });
      }
    }
    if (button("Reading options…", {.width = kFill})) show(document);
  }

  void read_failed(App& app, const Document& attempt, const session::Failure& failure) override {
    const std::string& message = failure.message;
    if (!failure.choices.empty()) {
      document_ = attempt;
      layers_ = failure.choices;
      asks_layer_ = true;
    }
    if (mentions(message, " --nodes") && app.document().source) {
      app.notice->action_label = "Use it for the open network";
      app.notice->action = [&app, file = attempt.source] { add_node_list(app, *file); };
    } else if (mentions(message, " --")) {
      app.notice->action_label = "Read it another way…";
      app.notice->action = [this, attempt] { show(attempt); };
    }
  }

  void show(const Document& document) {
    document_ = document;
    open_ = true;
  }

  void update(App& app) override {
    dialog("Reading options", open_, {640, 0}, [&] {
      fields(document_.reading);
      if (!button("Read the file", {.emphasis = Emphasis::primary, .width = kFill})) return;
      read_again(app, document_, document_.reading);
      open_ = false;
    });
    dialog("Which layer?", asks_layer_, {420, 0}, [&] { layer_list(app); });
    if (!open_ && !asks_layer_ && document_.source) document_ = {};
  }

  void layer_list(App& app) {
    constexpr std::size_t kRowsInSight = 10;
    paragraph(document_.source->name + " holds several that could be the network.");
    const float height = static_cast<float>(std::min(layers_.size(), kRowsInSight)) * (kControlHeight + 2);
    long_list("layers", layers_.size(), height, [&](std::size_t i) {
      if (!row(layers_[i])) return;
      document_.reading.layer = layers_[i];
      read_again(app, document_, document_.reading);
      asks_layer_ = false;
    });
  }

  void fields(io::ReadOptions& options) const {
    if (!ImGui::BeginTable("reading options", 2)) return;
    ImGui::TableNextColumn();
    table_fields(options);
    ImGui::TableNextColumn();
    map_fields(options);
    ImGui::EndTable();
  }

  void table_fields(io::ReadOptions& options) const {
    typed_option("Weight column", options.weight, "Automatic; length measures");
    typed_option("One-way column", options.oneway, "Automatic; none ignores them");
    unit_chooser(options);
    choice("Decimal mark", options.decimal, as_they_are({"point", "comma"}));
    choice("Code page", options.encoding,
           as_they_are({"windows-1250", "windows-1251", "windows-1252", "windows-1253", "windows-1254",
                        "windows-1257", "gbk", "big5", "shift_jis", "euc-kr"}));
    typed_selection("Optional streets", options.optional);
    typed_selection("Closed streets", options.closed);
    const std::vector<std::string>& others = document_.network->attribute_names;
    if (!others.empty()) caption("The other columns are " + io::list_headings(others) + ".");
  }

  static void map_fields(io::ReadOptions& options) {
    typed_option("Layer", options.layer, "Automatic");
    typed_option("Coordinate system", options.crs, "Such as EPSG:27700");
    choice("Profile", options.profile, as_they_are({"walk", "bike", "drive", "any"}));
    choice<io::TwinRule>("Twins", options.twins,
                         {{io::TwinRule::merge, "merge"}, {io::TwinRule::keep, "keep"}});
    toggle("Join lines that cross", options.join_crossings);
    bool snaps = options.snap.has_value();
    if (toggle("Snap the ends of lines", snaps)) options.snap = snaps ? std::optional(1.0) : std::nullopt;
    if (options.snap) number_field("Snapping distance", *options.snap);
  }

  Document document_;
  bool open_ = false;
  std::vector<std::string> layers_;
  bool asks_layer_ = false;
};

}  // namespace

void read_again(App& app, Document document, const io::ReadOptions& options, std::string label) {
  if (!document.source) return;
  document.request = with_vehicle_of(document, Request().with_those_of(document.request, {&kAlpha, &kRules}));
  document.reading = options;
  app.read_again(std::move(document), {std::move(label), Change::Kind::open}, true);
}

bool column_choosers(const Network& network, io::ReadOptions& options) {
  const Findings& found = network.findings;
  if (found.layers.size() > 1 && choice("Layer", options.layer, as_they_are(found.layers),
                                        found.layer.empty() ? "All together" : found.layer)) {
    // Another layer has other columns.
    options = {.encoding = options.encoding, .layer = options.layer};
    return true;
  }
  const bool has_columns = found.weighing != Weighing::given;
  if (!has_columns && network.is_map) {
    caption("This format leaves nothing to guess.");
    return false;
  }
  bool has_changed = false;
  if (has_columns) {
    Choices<std::string> weights = columns_of(network, found.weight_column, io::looks_like_weight);
    const auto is_length = [](const auto& one) { return io::heading_key(one.first) == "length"; };
    if (network.nodes.front().position && std::none_of(weights.begin(), weights.end(), is_length))
      weights.emplace_back("length", "The lines' lengths");
    has_changed |= choice("Weight column", options.weight, weights);
  }
  if (found.weighing != Weighing::measured || network.unit != Unit::metres || options.unit)
    has_changed |= unit_chooser(options);
  if (has_columns && !mentions(network.credit, "OpenStreetMap")) {
    const auto may_be_direction = [](std::string_view cell) {
      return cell.empty() || io::direction_in(cell, true).has_value();
    };
    Choices<std::string> directions = columns_of(network, found.oneway_column, may_be_direction);
    directions.emplace_back("none", "None");
    has_changed |= choice("One-way column", options.oneway, directions);
  }
  return has_changed;
}

std::unique_ptr<Feature> reading_feature() { return std::make_unique<Reading>(); }

}  // namespace arcwalk::ui
