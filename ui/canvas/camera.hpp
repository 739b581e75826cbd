#pragma once

#include "canvas/scene.hpp"
#include "kit/box.hpp"

namespace arcwalk::ui {

/// Which part of the plane a box of the screen shows.
struct Camera {
  Box view{{0, 0}, {1, 1}};
  /// The place in the middle of the view.
  Point centre;
  /// Points of the screen for each unit of the plane.
  double scale = 1;

  ImVec2 to_screen(Point at) const {
    return view.centre() + ImVec2(static_cast<float>((at.x - centre.x) * scale),
                                  static_cast<float>((centre.y - at.y) * scale));
  }
  Point to_plane(ImVec2 at) const {
    return {centre.x + (at.x - view.centre().x) / scale, centre.y - (at.y - view.centre().y) / scale};
  }
  Extent to_plane(const Box& box) const {
    return {to_plane(ImVec2(box.min.x, box.max.y)), to_plane(ImVec2(box.max.x, box.min.y))};
  }
};

}  // namespace arcwalk::ui
