#pragma once

#include "canvas/picture.hpp"

namespace arcwalk::ui {

/// A whole city's lines as one simplified mesh that stays on the graphics card, so that a frame costs
/// the processor nothing for each edge. It has no lanes, arrows or dashes: they would not show.
class Overview {
 public:
  /// The scene or its strokes have changed.
  void invalidate() { is_current_ = false; }
  /// Adds the picture to the current Dear ImGui window.
  void draw(const Picture& picture);

 private:
  void create_graphics();
  void upload(const Picture& picture);
  void render(const ImDrawCmd& command) const;

  unsigned program_ = 0;
  unsigned buffer_ = 0;
  unsigned layout_ = 0;
  bool is_current_ = false;
  Point origin_;
  /// The first vertex of each arc of playback, and the end. Everything else comes before them.
  std::vector<int> step_vertices_;

  Camera camera_;
  float width_ = 1;
  std::size_t walked_ = 0;
};

}  // namespace arcwalk::ui
