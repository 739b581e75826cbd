#pragma once

// The value of the option `key`, out of JSON. Each function throws bad_usage for a wrong type.

#include <nlohmann/json.hpp>

#include <optional>
#include <vector>

#include "api/json.hpp"
#include "arcwalk/file.hpp"

namespace arcwalk::api {

inline void require_object(const Json& options) {
  if (options.is_object()) return;
  throw Error(ErrorCode::bad_usage, "The options must be an object, such as {\"alpha\": 0.9}.");
}

inline void require_type(bool holds, std::string_view key, std::string_view wanted) {
  if (holds) return;
  throw Error(ErrorCode::bad_usage, "The option " + in_quotes(key) + " takes " + std::string(wanted) + ".");
}

inline void take(const Json& json, std::string_view key, bool& value) {
  require_type(json.is_boolean(), key, "true or false");
  value = json.get<bool>();
}

inline void take(const Json& json, std::string_view key, double& value) {
  require_type(json.is_number(), key, "a number");
  value = json.get<double>();
}

/// A script may well call node "7" by the number 7.
inline void take(const Json& json, std::string_view key, std::string& value) {
  require_type(json.is_string() || json.is_number_integer(), key, "text");
  value = json.is_string() ? json.get<std::string>() : json.dump();
}

inline void take(const Json& json, std::string_view key, File& value) {
  const bool named = json.is_object() && json.contains("text");
  const Json& text = named ? json["text"] : json;
  require_type(text.is_string(), key, "a file's text, or {name, text}");
  value = {std::string(key), text.get<std::string>()};
  if (named && json.contains("name")) take(json["name"], key, value.name);
}

template <class T>
void take(const Json& json, std::string_view key, std::optional<T>& value) {
  take(json, key, value.emplace());
}

template <class T>
void take(const Json& json, std::string_view key, std::vector<T>& values) {
  require_type(json.is_array(), key, "a list");
  for (const Json& item : json) take(item, key, values.emplace_back());
}

}  // namespace arcwalk::api
