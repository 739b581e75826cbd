#pragma once

// Small tools for UTF-8 text. None depends on the locale.

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace arcwalk::io {

/// What a search of a text gives when it finds nothing.
inline constexpr std::size_t kNowhere = std::string_view::npos;

constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_ascii(char byte) { return (byte & 0x80) == 0; }
constexpr bool is_ascii_letter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool is_ascii(std::string_view text);
bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

/// Without blanks at either end, no-break and zero-width spaces included.
std::string_view trimmed(std::string_view text);

/// With its ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// The trimmed pieces between separators.
std::vector<std::string_view> split(std::string_view text, std::string_view separator);

/// The items between commas. An item that holds a comma goes in double quotes.
std::vector<std::string> split_list(std::string_view text);

/// The runs of text between any of the bytes in `blanks`.
std::vector<std::string_view> words_of(std::string_view text, std::string_view blanks = " \t\n");

/// Removes the first line from `text`, and gives it without its end.
std::string_view take_line(std::string_view& text);

/// Turns offsets into 1-based lines, in linear time overall when they are asked for in order.
class LineCounter {
 public:
  explicit LineCounter(std::string_view text) : text_(text) {}
  std::uint32_t line_at(std::size_t offset);

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
  std::uint32_t line_ = 1;
};

}  // namespace arcwalk::io
