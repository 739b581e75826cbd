#include "api/request.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "api/option_values.hpp"
#include "api/options.hpp"
#include "api/verbs.hpp"

namespace arcwalk::api {
namespace {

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
  require_object(json);
  Request request;
  for (const auto& item : json.items()) {
    if (item.value().is_null()) continue;
    if (item.key() == "verb") {
      require_type(item.value().is_string(), "verb", "text");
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
