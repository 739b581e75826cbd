#include "documents/options.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "problems/registry.hpp"

namespace arcwalk {
namespace {

constexpr TextOption kProfile{{.name = "profile",
                               .placeholder = "walk|bike|drive|any",
                               .help = "Which ways of a map count (default walk)."}};
constexpr TextOption kWeightColumn{
    {.name = "weight",
     .placeholder = "COLUMN",
     .help = "The column that holds the weight. Without such a column, length measures the lines."}};
constexpr FileOption kNodeList{
    {.name = "nodes", .placeholder = "FILE", .help = "A node list with the nodes' positions."}};
constexpr NumberOption kSnap{{.name = "snap",
                              .placeholder = "DISTANCE",
                              .help = "Join each line's end to a line this many metres away (default 0.5)."}};
constexpr TextOption kEncoding{
    {.name = "encoding",
     .placeholder = "NAME",
     .help = "The code page of a text file that is not Unicode, such as windows-1251."}};
constexpr TextOption kDecimal{{.name = "decimal",
                               .placeholder = "point|comma",
                               .help = "The decimal mark, where a file's numbers leave it open."}};

constexpr TextOption kLayer{
    {.name = "layer", .placeholder = "NAME", .help = "The layer, sheet or folder to read, of several."}};
constexpr Option<std::optional<io::TwinRule>> kTwins{
    {.name = "twins",
     .placeholder = "merge|keep",
     .help = "Whether a street that is there once each way is one edge or two."}};
constexpr FlagOption kJoinCrossings{
    {.name = "join_crossings", .help = "Make a junction wherever two lines cross."}};
constexpr TextOption kOnewayColumn{
    {.name = "oneway", .placeholder = "COLUMN", .help = "The column that marks one-way streets, or none."}};
constexpr Option<std::optional<io::GivenUnit>> kUnit{
    {.name = "unit",
     .placeholder = "m|km|ft|mi|s|min|h|none",
     .help = "What the file's weights are in. Results are then in metres or seconds."}};
constexpr TextOption kCrs{{.name = "crs",
                           .placeholder = "CODE",
                           .help = "The file's coordinate system, such as EPSG:27700, or none for a plane."}};

constexpr Option<std::optional<io::Cover>> kCover{
    {.name = "cover",
     .placeholder = "streets|all",
     .help =
         "With streets, pavements, crossings, driveways and parking aisles need no covering (default all)."}};
constexpr Option<std::vector<std::string>> kOptional{
    {.name = "optional",
     .placeholder = "COLUMN=V,V",
     .help = "Streets with one of these values in a column or tag need no covering; may repeat.",
     .repeats = true}};
constexpr Option<std::vector<std::string>> kClosed{
    {.name = "closed",
     .placeholder = "COLUMN=V,V",
     .help = "Streets with one of these values in a column or tag may not be used; may repeat.",
     .repeats = true}};

struct ListedReading : io::ReadOptions {
  void list(OptionList& add) {
    add(kProfile, profile);
    add(kWeightColumn, weight);
    add(kNodeList, nodes);
    add(kSnap, snap);
    add(kEncoding, encoding);
    add(kDecimal, decimal);
    add(kLayer, layer);
    add(kTwins, twins);
    add(kJoinCrossings, join_crossings);
    add(kOnewayColumn, oneway);
    add(kUnit, unit);
    add(kCrs, crs);
    add(kCover, cover);
    add(kOptional, optional);
    add(kClosed, closed);
  }
};

void require_type(bool holds, std::string_view key, std::string_view wanted) {
  if (holds) return;
  throw Error(ErrorCode::bad_usage, "The option " + in_quotes(key) + " takes " + std::string(wanted) + ".");
}

double number_from(const Json& json, std::string_view key) {
  require_type(json.is_number(), key, "a number");
  return json.get<double>();
}

/// A script may well call node "7" by the number 7.
std::string text_from(const Json& json, std::string_view key) {
  require_type(json.is_string() || json.is_number_integer(), key, "text");
  return json.is_string() ? json.get<std::string>() : json.dump();
}

File file_from(const Json& json, std::string_view key) {
  const bool named = json.is_object() && json.contains("text");
  const Json& text = named ? json["text"] : json;
  require_type(text.is_string(), key, "a file's text, or {name, text}");
  return {named && json.contains("name") ? text_from(json["name"], key) : std::string(key),
          text.get<std::string>()};
}

template <class Item>
std::vector<Item> list_from(const Json& json, std::string_view key,
                            Item (*item_from)(const Json&, std::string_view)) {
  require_type(json.is_array(), key, "a list");
  std::vector<Item> items;
  for (const Json& item : json) items.push_back(item_from(item, key));
  return items;
}

OptionValue option_from_json(const OptionSpec& option, const Json& json) {
  if (option.repeats && json.is_string()) return std::vector{json.get<std::string>()};
  if (option.may_be_number && json.is_number() && option.type == ValueType::numbers)
    return std::vector{json.get<double>()};
  if (option.may_be_number && json.is_number()) return json.dump();
  return value_from_json(json, option.name, option.type);
}

Json value_json(const File& file) { return {{"name", without_folders(file.name)}, {"text", file.bytes}}; }

template <class Value>
Json value_json(const Value& value) {
  return value;
}

}  // namespace

const OptionList& reading_options() {
  static const OptionList kList = list_of_options(ListedReading());
  return kList;
}

io::ReadOptions reading_from(const GivenOptions& given) { return options_from<ListedReading>(given); }

GivenOptions given_in(const io::ReadOptions& reading) { return list_of_options(ListedReading{reading}).set; }

std::span<const OptionSpec* const> all_options() {
  static const std::vector<const OptionSpec*> kOptions = [] {
    std::vector<const OptionSpec*> options;
    const auto add = [&](const OptionList& list) {
      for (const OptionSpec* option : list.options) {
        if (std::find(options.begin(), options.end(), option) == options.end()) options.push_back(option);
      }
    };
    for (const Problem* problem : all_problems()) add(problem->option_list());
    add(reading_options());
    return options;
  }();
  return kOptions;
}

const OptionSpec& option_named(std::string_view name) {
  const std::span<const OptionSpec* const> options = all_options();
  const OptionSpec& nearest =
      **std::min_element(options.begin(), options.end(), [&](const OptionSpec* a, const OptionSpec* b) {
        return edit_distance(name, a->name) < edit_distance(name, b->name);
      });
  if (nearest.name == name) return nearest;
  throw Error(ErrorCode::bad_usage,
              in_quotes(name) + " is not an option. Did you mean " + in_quotes(nearest.name) + "?");
}

OptionValue value_from_json(const Json& json, std::string_view key, ValueType type) {
  switch (type) {
    case ValueType::flag:
      require_type(json.is_boolean(), key, "true or false");
      return json.get<bool>();
    case ValueType::number:
      return number_from(json, key);
    case ValueType::text:
      return text_from(json, key);
    case ValueType::file:
      return file_from(json, key);
    case ValueType::numbers:
      return list_from(json, key, number_from);
    case ValueType::texts:
      break;
  }
  return list_from(json, key, text_from);
}

void require_object(const Json& options) {
  if (options.is_object()) return;
  throw Error(ErrorCode::bad_usage, "The options must be an object, such as {\"alpha\": 0.9}.");
}

GivenOptions options_from_json(const Json& json) {
  require_object(json);
  GivenOptions given;
  for (const auto& item : json.items()) {
    if (item.value().is_null() || item.key() == "verb") continue;
    const OptionSpec& option = option_named(item.key());
    given.push_back({&option, option_from_json(option, item.value())});
  }
  return without_blanks(std::move(given));
}

std::optional<std::string> verb_in(const Json& json) {
  const auto verb = json.find("verb");
  if (verb == json.end() || verb->is_null()) return std::nullopt;
  require_type(verb->is_string(), "verb", "text");
  return verb->get<std::string>();
}

Json request_json(const Request& request) {
  Json json = {{"verb", request.verb()}};
  for (const GivenOption& one : request.given())
    json[std::string(one.option->name)] =
        std::visit([](const auto& value) { return value_json(value); }, one.value);
  return json;
}

}  // namespace arcwalk
