#pragma once

// Measuring and breaking text. Dear ImGui's own wrapping would break "26.5" after its point.

#include <string>
#include <string_view>
#include <vector>

#include "look/theme.hpp"

namespace arcwalk::ui {

ImVec2 text_size(std::string_view text, Font face = Font::body);

/// The lines of `text` at this width, broken at spaces and line ends, and inside a word only if need be.
std::vector<std::string_view> wrap(std::string_view text, float width, Font face = Font::body);

/// The first line of `text`, ending in "…" if it is wider than `width`.
std::string shorten(std::string_view text, float width, Font face = Font::body);

/// True when `text` holds `part`, ignoring ASCII case.
bool mentions(std::string_view text, std::string_view part);

}  // namespace arcwalk::ui
