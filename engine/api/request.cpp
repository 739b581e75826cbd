#include "api/request.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "api/options.hpp"
#include "api/verbs.hpp"

namespace arcwalk::api {
namespace {

void require(bool holds, std::string_view key, std::string_view wanted) {
  if (holds) return;
  throw Error(ErrorCode::bad_usage, "The option " + in_quotes(key) + " takes " + std::string(wanted) + ".");
}

void take(const Json& json, std::string_view key, bool& value) {
  require(json.is_boolean(), key, "true or false");
  value = json.get<bool>();
}

void take(const Json& json, std::string_view key, double& value) {
  require(json.is_number(), key, "a number");
  value = json.get<double>();
}

/// A script may well call node "7" by the number 7.
void take(const Json& json, std::string_view key, std::string& value) {
  require(json.is_string() || json.is_number_integer(), key, "text");
  value = json.is_string() ? json.get<std::string>() : json.dump();
}

void take(const Json& json, std::string_view key, File& value) {
  const bool named = json.is_object() && json.contains("text");
  const Json& text = named ? json["text"] : json;
  require(text.is_string(), key, "a file's text, or {name, text}");
  value = {std::string(key), text.get<std::string>()};
  if (named && json.contains("name")) take(json["name"], key, value.name);
}

template <class T>
void take(const Json& json, std::string_view key, std::optional<T>& value) {
  take(json, key, value.emplace());
}

template <class T>
void take(const Json& json, std::string_view key, std::vector<T>& values) {
  require(json.is_array(), key, "a list");
  for (const Json& item : json) take(item, key, values.emplace_back());
}

template <class T>
Json give(const T& value) {
  return value;
}

Json give(const File& file) { return {{"name", file.name}, {"text", file.bytes}}; }

template <class T>
Json give(const std::optional<T>& value) {
  return give(*value);
}

const Option& option_for(std::string_view key) {
  const std::span<const Option> options = all_options();
  const Option& nearest =
      *std::min_element(options.begin(), options.end(), [&](const Option& a, const Option& b) {
        return edit_distance(key, a.name) < edit_distance(key, b.name);
      });
  if (nearest.name == key) return nearest;
  throw Error(ErrorCode::bad_usage,
              in_quotes(key) + " is not an option. Did you mean " + in_quotes(nearest.name) + "?");
}

}  // namespace

Request request_from_json(const Json& json) {
  if (!json.is_object())
    throw Error(ErrorCode::bad_usage, "The options must be an object, such as {\"alpha\": 0.9}.");
  Request request;
  for (const auto& item : json.items()) {
    if (item.value().is_null()) continue;
    if (item.key() == "verb") {
      require(item.value().is_string(), "verb", "text");
      request.verb = verb_named(item.value().get_ref<const std::string&>());
    } else {
      std::visit([&](auto member) { take(item.value(), item.key(), request.*member); },
                 option_for(item.key()).field);
    }
  }
  return request;
}

Json request_json(const Request& request) {
  Json json = {{"verb", entry_of(request.verb).name}};
  for (const Option& option : all_options()) {
    if (!option.is_set(request)) continue;
    json[std::string(option.name)] =
        std::visit([&](auto member) { return give(request.*member); }, option.field);
  }
  return json;
}

}  // namespace arcwalk::api
