#include "io/escape.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/number_cell.hpp"
#include "io/strings.hpp"
#include "io/unicode.hpp"

namespace arcwalk::io {
namespace {

/// Text that starts with apostrophes and then a formula is guarded too, so that the guard is reversible.
bool needs_guard(std::string_view text) {
  const std::size_t start = text.find_first_not_of("' \t\r\n");
  if (start == std::string_view::npos) return false;
  return contains("=+-@", text.substr(start, 1)) && !plain_number(text);
}

bool needs_quotes(std::string_view text) {
  const auto is_special = [](char byte) {
    return byte == ',' || byte == ';' || byte == '"' || byte == '(' || byte == '[' || byte == '\t' ||
           byte == '\n' || byte == '\r';
  };
  return text.starts_with('#') || trimmed(text).size() != text.size() ||
         std::any_of(text.begin(), text.end(), is_special);
}

bool is_control(char byte) { return static_cast<unsigned char>(byte) < ' '; }

}  // namespace

std::string csv_cell(std::string_view text) {
  const bool quoted = needs_quotes(text);
  std::string cell(quoted ? 1 : 0, '"');
  if (needs_guard(text)) cell += '\'';
  for (const char byte : text) {
    if (is_control(byte) && byte != '\t' && byte != '\n' && byte != '\r') {
      // Many of these would make the file pass for binary. U+2400 and on are their pictures.
      cell.append("\xE2\x90").append(1, static_cast<char>(0x80 + byte));
    } else {
      cell.append(byte == '"' ? 2 : 1, byte);
    }
  }
  if (quoted) cell += '"';
  return cell;
}

std::string_view without_formula_guard(std::string_view cell) {
  return cell.starts_with('\'') && needs_guard(cell.substr(1)) ? cell.substr(1) : cell;
}

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char byte : valid_utf8(text)) {
    if (byte == '&') {
      escaped += "&amp;";
    } else if (byte == '<') {
      escaped += "&lt;";
    } else if (byte == '>') {
      escaped += "&gt;";
    } else if (byte == '"') {
      escaped += "&quot;";
    } else if (byte == '\'' || byte == '\t' || byte == '\n' || byte == '\r') {
      escaped += fmt::format("&#{};", static_cast<int>(byte));
    } else if (is_control(byte)) {
      escaped += "\uFFFD";
    } else {
      escaped += byte;
      // U+FFFE and U+FFFF differ from U+FFFD in their last byte only.
      if (escaped.ends_with("\xEF\xBF\xBE") || escaped.ends_with("\xEF\xBF\xBF")) escaped.back() = '\xBD';
    }
  }
  return escaped;
}

std::string json_string(std::string_view text) {
  std::string escaped = "\"";
  for (const char byte : valid_utf8(text)) {
    if (is_control(byte)) {
      escaped += fmt::format("\\u{:04x}", static_cast<int>(byte));
      continue;
    }
    if (byte == '"' || byte == '\\') escaped += '\\';
    escaped += byte;
  }
  return escaped + '"';
}

}  // namespace arcwalk::io
