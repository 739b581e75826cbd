#pragma once

// Painting a network in full detail. Where too many edges are in sight, Overview draws the lines.

#include "canvas/camera.hpp"
#include "canvas/strokes.hpp"

namespace arcwalk::ui {

struct Picture {
  const Scene& scene;
  const Drawing& drawing;
  const Strokes& strokes;
  const Camera& camera;
  /// How many arcs playback has walked.
  double played = 0;
  /// The same in the measure of `Pass::time`.
  double clock = 0;

  /// A typical edge's length on the screen.
  float typical_length() const { return static_cast<float>(scene.typical_length() * camera.scale); }
  /// True when there is room to write each node's name in it.
  bool names_nodes() const { return !scene.network().is_map && typical_length() >= 46; }
  float node_radius() const;
  /// The distance between passes along one edge.
  float lane_width() const;
  /// Half the width of everything that is drawn along an edge.
  float half_width(EdgeId edge) const;
};

/// Streets, passes and arrows.
void paint_lines(Painter& painter, const Picture& picture, std::span<const EdgeId> edges);

/// Nodes, marks and the labels of `edges`, none on top of another or inside a box of `taken`.
/// With no edges, only the marks.
void paint_labels(Painter& painter, const Picture& picture, std::span<const EdgeId> edges,
                  std::vector<Box> taken);

/// The drawing's spots, and the sign of one kind of them.
void paint_spots(Painter& painter, const Picture& picture);
void paint_spot(Painter& painter, const Drawing::Spots& spots, ImVec2 at);

/// The drawing's barriers and signs, where there is room for them. Adds the signs' boxes to `taken`.
void paint_signs(Painter& painter, const Picture& picture, std::vector<Box>& taken);

/// The dot that playback moves, or one for each route that is under way.
void paint_walker(Painter& painter, const Picture& picture);

/// The legend, the scale bar and the data's credit. Returns the boxes that they cover.
std::vector<Box> paint_margins(Painter& painter, const Picture& picture);

}  // namespace arcwalk::ui
