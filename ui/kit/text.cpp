#include "kit/text.hpp"

#include <algorithm>
#include <cctype>
#include <cfloat>

namespace arcwalk::ui {
namespace {

/// How many bytes of one line fit the width: whole characters, and at least one.
std::size_t fitting(std::string_view line, float width, Font face) {
  if (line.empty()) return 0;
  const char* rest = nullptr;
  font(face)->CalcTextSizeA(font(face)->FontSize, width + 0.01F, 0, line.data(), line.data() + line.size(),
                            &rest);
  std::size_t size = std::max<std::size_t>(rest - line.data(), 1);
  while (size < line.size() && (line[size] & 0xC0) == 0x80) ++size;
  return size;
}

/// True for the space in "12 km".
bool binds_a_unit(std::string_view line, std::size_t space) {
  const std::string_view rest = line.substr(space + 1);
  const std::string_view word = rest.substr(0, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
  const bool is_unit = word == "h" || word == "min" || word == "s" || word == "m" || word == "km";
  return is_unit && std::isdigit(static_cast<unsigned char>(line[space - 1])) != 0;
}

}  // namespace

ImVec2 text_size(std::string_view text, Font face) {
  const float height = font(face)->FontSize;
  if (text.empty()) return {0, height};
  return font(face)->CalcTextSizeA(height, FLT_MAX, 0, text.data(), text.data() + text.size());
}

std::vector<std::string_view> wrap(std::string_view text, float width, Font face) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    std::size_t size = fitting(line, width, face);
    std::size_t space = size < line.size() ? line.rfind(' ', size) : line.npos;
    while (space != line.npos && space > 0 && binds_a_unit(line, space)) space = line.rfind(' ', space - 1);
    if (space != line.npos && space > 0) size = space;
    lines.push_back(line.substr(0, size));
    text.remove_prefix(size);
    if (text.starts_with(' ') || text.starts_with('\n')) text.remove_prefix(1);
  }
  return lines;
}

std::string shorten(std::string_view text, float width, Font face) {
  const std::string_view line = text.substr(0, text.find('\n'));
  if (fitting(line, width, face) == text.size()) return std::string(text);
  return std::string(line.substr(0, fitting(line, width - text_size("…", face).x, face))) + "…";
}

bool mentions(std::string_view text, std::string_view part) {
  const auto same = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
  return part.empty() || std::search(text.begin(), text.end(), part.begin(), part.end(), same) != text.end();
}

}  // namespace arcwalk::ui
