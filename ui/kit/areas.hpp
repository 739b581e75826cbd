#pragma once

// Where each widget and text of the last frame was. A canvas has no elements to query, so this is how
// the browser tests find what to click.

#include <string>
#include <string_view>
#include <vector>

#include "kit/box.hpp"

namespace arcwalk::ui {

struct Area {
  std::string name;
  Box box;
  /// The part of its window that shows: the area may be scrolled out of it.
  Box clip;
  bool is_widget = false;
};

/// Names the last Dear ImGui item. The kit's widgets do so themselves.
void name_item(std::string_view name);
void name_widget(std::string_view name, const Box& box);
void name_text(std::string_view text, const Box& box);

const std::vector<Area>& areas();
void clear_areas();

}  // namespace arcwalk::ui
