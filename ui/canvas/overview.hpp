#pragma once

#include "canvas/picture.hpp"

namespace arcwalk::ui {

/// A whole city's lines as one simplified mesh that stays on the graphics card, so that a frame costs
/// the processor nothing for each edge. It has no lanes, arrows or dashes: they would not show.
/// Its image is kept too, and drawn anew only when the camera or playback has moved.
class Overview {
 public:
  Overview();
  ~Overview();

  /// The scene or its strokes have changed.
  void invalidate();
  /// Adds the picture to the current Dear ImGui window. A large mesh is built over several calls, which
  /// show the last one meanwhile and return false.
  bool draw(const Picture& picture);

 private:
  class Mesher;

  /// All that the image depends on, beside the mesh. Lengths are in pixels.
  struct Shot {
    int width = 0;
    int height = 0;
    float scale = 0;
    float x = 0;
    float y = 0;
    float line_width = 0;
    std::size_t walked = 0;

    bool operator==(const Shot&) const = default;
  };

  void create_graphics();
  /// Builds some more of the mesh. True when it is complete, and uploaded.
  bool build(const Picture& picture);
  void resize_image(int width, int height) const;
  void render(const Shot& shot) const;

  unsigned program_ = 0;
  unsigned buffer_ = 0;
  unsigned layout_ = 0;
  unsigned image_ = 0;
  unsigned target_ = 0;
  bool is_current_ = false;
  /// The mesh under way.
  std::unique_ptr<Mesher> mesher_;
  Point origin_;
  /// The first vertex of each arc of playback, and the end. Everything else comes before them.
  std::vector<int> step_vertices_;
  Shot shot_;
};

}  // namespace arcwalk::ui
