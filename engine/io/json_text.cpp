#include "io/json_text.hpp"

#include <nlohmann/json.hpp>

#include "io/fault.hpp"
#include "io/limits.hpp"
#include "io/number_cell.hpp"
#include "io/strings.hpp"
#include "io/text.hpp"
#include "io/unicode.hpp"
#include "model/wording.hpp"

namespace arcwalk::io {
namespace {

/// The offset of the last byte of the string or comment that starts at `start`.
std::size_t end_of_string_or_comment(std::string_view text, std::size_t start) {
  if (text[start] == '"') {
    std::size_t at = start + 1;
    while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
    return at;
  }
  if (text.substr(start).starts_with("/*")) return std::min(text.find("*/", start + 2), text.size()) + 1;
  return std::min(text.find('\n', start), text.size());
}

/// Checks the limits in one pass, before any value is built.
void check_size(std::string_view text) {
  std::vector<std::size_t> keys_of_open_values;
  std::size_t values = 0;
  std::size_t at = 0;
  const auto check = [&](const Limit& limit, std::size_t count) {
    if (count > limit.most) at_line(LineCounter(text).line_at(at), [&] { refuse_as_past(limit); });
  };
  for (; at < text.size(); ++at) {
    const char byte = text[at];
    if (byte == '"' || byte == '/') {
      at = end_of_string_or_comment(text, at);
    } else if (byte == '[' || byte == '{') {
      keys_of_open_values.push_back(0);
      check(kNesting, keys_of_open_values.size());
      check(kValues, ++values);
    } else if (byte == ',') {
      check(kValues, ++values);
    } else if (keys_of_open_values.empty()) {
      continue;
    } else if (byte == ':') {
      check(kColumns, ++keys_of_open_values.back());
    } else if (byte == ']' || byte == '}') {
      keys_of_open_values.pop_back();
    }
  }
}

Error syntax_fault(std::string_view text, std::size_t bytes_read) {
  const std::uint32_t line = LineCounter(text).line_at(bytes_read - 1);
  if (bytes_read > text.size()) {
    return fault("the JSON ends before it is complete. The file is cut short: get or save it again.", line);
  }
  constexpr std::size_t kShown = 30;
  std::string_view before = text.substr(0, bytes_read);
  before.remove_prefix(before.size() - std::min(before.size(), kShown));
  return fault("this is not valid JSON at the end of " + in_quotes(valid_utf8(trimmed(before))) +
                   ". Look for a missing or extra comma, bracket or quote, or a value such as NaN.",
               line);
}

}  // namespace

Json parse_json(const File& file) {
  return in_file(file.name, [&] { return std::move(*parse_json_text(decode_words(file.bytes))); });
}

std::shared_ptr<Json> parse_json_text(std::string_view text) {
  if (trimmed(text).empty()) throw fault("the file is empty, where JSON was expected.");
  check_size(text);
  try {
    return std::make_shared<Json>(
        Json::parse(text.begin(), text.end(), nullptr, /*allow_exceptions=*/true, /*ignore_comments=*/true));
  } catch (const Json::parse_error& error) {
    throw syntax_fault(text, error.byte);
  } catch (const Json::out_of_range&) {
    throw fault("a number in the JSON is too large to be finite. Look for a stray exponent.");
  }
}

const Json& member(const Json& json, std::string_view key) {
  static const Json kNull;
  if (!json.is_object()) return kNull;
  for (const auto& [name, value] : json.get_ref<const Json::object_t&>()) {
    if (name == key) return value;
  }
  return kNull;
}

bool is_null(const Json& json) { return json.is_null(); }

std::string_view text_of(const Json& json) {
  return json.is_string() ? std::string_view(json.get_ref<const std::string&>()) : std::string_view();
}

double number_of(const Json& json, std::string_view what) {
  return json.is_number() ? json.get<double>() : parse_number(text_of(json), DecimalMark::point, what);
}

bool flag_of(const Json& json, std::string_view what) {
  if (!json.is_null() && !json.is_boolean()) throw fault(in_quotes(what) + " must be true or false.");
  return json.is_boolean() && json.get<bool>();
}

std::span<const Json> items_of(const Json& json, std::string_view key) {
  const Json& list = member(json, key);
  if (list.is_null()) return {};
  if (!list.is_array()) throw fault(in_quotes(key) + " must be a list, between [ and ].");
  return list.get_ref<const Json::array_t&>();
}

void for_each_item(const Json& json, std::string_view key, std::string_view noun,
                   const std::function<void(const Json&)>& action) {
  const std::span<const Json> items = items_of(json, key);
  for (std::size_t i = 0; i < items.size(); ++i) {
    in_part([&] { return std::string(noun) + " " + std::to_string(i + 1); }, [&] { action(items[i]); });
  }
}

}  // namespace arcwalk::io
