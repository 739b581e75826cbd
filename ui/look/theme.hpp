#pragma once

// Colours and type. Sizes everywhere are in points: CSS pixels, whatever the screen's pixel ratio.

#include <imgui.h>

#include <array>
#include <cstdint>

namespace arcwalk::ui {

using Color = ImU32;

/// The hues are Okabe and Ito's, which stay apart under the common kinds of colour blindness.
struct Palette {
  Color panel, canvas, border, field, field_hover;
  Color text, muted, accent, on_accent, warning, error;
  Color street, route, repeat, left_out, depot;
  /// For legs, sub-tours and the lines of a plot. `series_color` goes round them.
  std::array<Color, 7> series;
};

const Palette& palette();
Color series_color(std::size_t index);
bool is_dark();
/// Switches the palette and Dear ImGui's style.
void set_dark(bool dark);

/// `from` moved the share `share` of the way to `to`.
Color mix(Color from, Color to, float share);
Color with_alpha(Color color, float alpha);

enum class Font : std::uint8_t { body, small, strong, headline };

ImFont* font(Font which);
/// Rasterises the fonts for this many pixels a point. Not during a frame.
void load_fonts(float pixel_ratio);

}  // namespace arcwalk::ui
