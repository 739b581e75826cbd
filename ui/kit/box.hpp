#pragma once

#include <imgui.h>

#include <cmath>

namespace arcwalk::ui {

/// A rectangle on the screen, with y downward.
struct Box {
  ImVec2 min;
  ImVec2 max;

  static Box around(ImVec2 centre, ImVec2 size) { return {centre - size / 2, centre + size / 2}; }

  float width() const { return max.x - min.x; }
  float height() const { return max.y - min.y; }
  ImVec2 size() const { return max - min; }
  ImVec2 centre() const { return (min + max) / 2; }
  Box grown(float by) const { return {min - ImVec2(by, by), max + ImVec2(by, by)}; }
  bool contains(ImVec2 at) const { return at.x >= min.x && at.x <= max.x && at.y >= min.y && at.y <= max.y; }
  bool overlaps(const Box& other) const {
    return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y && other.min.y <= max.y;
  }
};

inline float length(ImVec2 v) { return std::sqrt(v.x * v.x + v.y * v.y); }
/// `v` at length 1; the zero vector points right.
inline ImVec2 unit(ImVec2 v) {
  const float size = length(v);
  return size > 0 ? v / size : ImVec2(1, 0);
}
/// `v` turned a quarter to its right, as the screen shows it.
inline ImVec2 right_of(ImVec2 v) { return {-v.y, v.x}; }

}  // namespace arcwalk::ui
