#pragma once

// The app's widgets. Every string is drawn as it is, so users' text is safe in any of them: "%s" and "##"
// mean nothing. A widget's label or name identifies it; two alike in one window need ImGui::PushID.
// Those that return a bool return true when the user has pressed or changed them.

#include <functional>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "kit/box.hpp"
#include "look/theme.hpp"

namespace arcwalk::ui {

inline constexpr float kControlHeight = 32;
/// As a width: all the room that is left on the line.
inline constexpr float kFill = -1;

// Text (prose.cpp)

enum class Tone : std::uint8_t { info, success, warning, error };

void paragraph(std::string_view text, Font face = Font::body, Color color = palette().text);
/// Small, muted text: what a control means, or a credit.
void caption(std::string_view text);
/// A rule and a title, which begin a group of controls.
void section(std::string_view title);
/// A label on the left and its value on the right.
void fact(std::string_view label, std::string_view value);
/// A tinted box with an icon. With `closable`, returns true when its cross is pressed.
bool notice(Tone tone, std::string_view text, bool closable = false);
/// A small tinted label, such as "Proven optimal".
void badge(Tone tone, std::string_view text);
/// A fraction of 0 or less shows work of unknown length.
void progress_bar(double fraction, float width = kFill);
/// Lines beside the pointer, the first in bold when there are several.
void tooltip(std::span<const std::string> lines);
void tooltip(std::string_view text);

// Buttons and choices (buttons.cpp)

enum class Emphasis : std::uint8_t { normal, primary, quiet };

struct ButtonStyle {
  const char* icon = nullptr;
  Emphasis emphasis = Emphasis::normal;
  /// 0 fits the label.
  float width = 0;
};

/// The ground of any clickable thing, which the caller then paints.
struct Pressable {
  Box box;
  bool pressed = false;
  bool hovered = false;
  bool held = false;
};
Pressable pressable(std::string_view name, ImVec2 size);

bool button(std::string_view label, const ButtonStyle& style = {});
/// A square button. Its name is its tooltip.
bool icon_button(const char* icon, std::string_view name, Emphasis emphasis = Emphasis::quiet);
bool toggle(std::string_view label, bool& on);
/// A few options side by side. Where several such controls have the same options, each has a name, and an
/// option is then called "<name>: <option>".
bool segmented(std::initializer_list<std::string_view> options, int& chosen, std::string_view name = {});
/// The heading of some controls that show only while it is open. Returns `is_open`.
bool fold(std::string_view label, bool& is_open);
/// A whole-width row of a list or a menu, with a muted `detail` on its right.
bool row(std::string_view label, std::string_view detail = {}, bool selected = false);

// Values (fields.cpp)

struct Range {
  double low = 0;
  double high = 1;
  /// Values are rounded to multiples of this, and arrow keys move by it. 0 is smooth.
  double step = 0;
};

/// A bare track. A label and a value go above it with `fact`, or beside it with `number_field`.
bool slider(std::string_view name, double& value, const Range& range, float width = kFill);
/// Returns true at every keystroke. ImGui::IsItemDeactivatedAfterEdit() tells the end of the edit.
bool text_field(std::string_view name, std::string& text, const char* hint = "", float width = kFill);
/// Returns true when an edit ends on a number. A decimal comma will do; anything else is put back.
bool number_field(std::string_view name, double& value, float width = kFill);

// Containers (containers.cpp). Each runs `content` only while it shows.

/// A fixed, scrolling part of the window.
void panel(const char* name, const Box& box, ImVec2 padding, const std::function<void()>& content);
/// A menu under the last item, opened when `open` is true. A pressed `row` closes it.
void menu(std::string_view name, bool open, float width, const std::function<void()>& content);
/// A box that shows `value` and opens a menu of rows.
void dropdown(std::string_view name, std::string_view value, const std::function<void()>& content,
              float width = kFill);
/// A modal dialog, shown while `open`. Its cross, Escape and a click outside clear `open`.
/// A height of 0 fits the content.
void dialog(const char* title, bool& open, ImVec2 size, const std::function<void()>& content);
/// A scrolling list of which only the rows in sight are drawn. All must have the same height.
void long_list(const char* name, std::size_t count, float height,
               const std::function<void(std::size_t)>& item);

struct Table {
  std::span<const std::string_view> headers;
  std::size_t rows = 0;
  std::function<std::string(std::size_t row, std::size_t column)> cell;
  /// The row to highlight, or -1.
  int selected = -1;
  /// More rows than this scroll.
  std::size_t rows_in_sight = 10;
  /// A colour to show at the left edge of each row.
  std::function<Color(std::size_t row)> swatch;
};
/// Returns the row that was clicked, or -1. Tests find a row as "<name> row <number from 1>".
int table(const char* name, const Table& content);

}  // namespace arcwalk::ui
