#pragma once

#include "canvas/picture.hpp"
#include "canvas/playback.hpp"

namespace arcwalk::ui {

class Overview;

/// What lies under a spot of the screen.
struct Hit {
  /// Only where nodes are drawn. It hides the edges under it.
  NodeId node = kNoNode;
  EdgeId edge = kNoEdge;
  /// `node`, or else the nearer end of `edge`: what a click means when a node is wanted.
  NodeId nearest_node = kNoNode;
};

/// The picture of the network: its shapes, what is drawn on them, the camera and playback.
/// The pointer and the buttons over it are in panels/canvas_panel.cpp.
class Canvas {
 public:
  Canvas();
  ~Canvas();

  /// Clears the drawing, and leaves the camera where it is.
  void set_scene(std::shared_ptr<const Scene> scene);
  void set_drawing(Drawing drawing);
  /// Where on the screen it is. A camera that has not been moved keeps the network fitted.
  void set_view(const Box& view);

  const Scene& scene() const { return *scene_; }
  const std::shared_ptr<const Scene>& shared_scene() const { return scene_; }
  const Camera& camera() const { return camera_; }
  Playback& playback() { return playback_; }
  Picture picture() const {
    return {*scene_, drawing_, strokes_, camera_, playback_.position(), playback_.clock()};
  }

  void fit();
  void pan(ImVec2 by);
  void zoom(double factor, ImVec2 about);
  /// Moves the camera as little as it takes to have the place well in sight.
  void reveal(Point place);

  ImVec2 node_on_screen(NodeId node) const { return camera_.to_screen(scene_->node(node)); }
  /// The middle of an edge.
  ImVec2 edge_on_screen(EdgeId edge) const { return camera_.to_screen(scene_->along(Arc::along(edge), 0.5)); }
  /// What is within `reach` points of a spot.
  Hit hit(ImVec2 at, float reach) const;

  /// Draws into the current Dear ImGui window, with a band under the edge that is `pointed` at.
  /// False when it needs another frame to catch up with the drawing.
  bool show(const Hit& pointed);
  /// Keeps the labels on the screen out from under these buttons and messages.
  void keep_clear(std::vector<Box> boxes) { covered_ = std::move(boxes); }
  /// Paints all that is in sight in full detail, for a file.
  void paint(Painter& painter) const;
  /// The graphics context was lost, and everything in it.
  void forget_graphics();

 private:
  std::vector<EdgeId> edges_in_sight() const;
  double fitted_scale() const;

  std::shared_ptr<const Scene> scene_;
  Drawing drawing_;
  Strokes strokes_;
  std::unique_ptr<Overview> overview_;
  Playback playback_;
  Camera camera_;
  std::vector<Box> covered_;
  bool is_fitted_ = true;
};

}  // namespace arcwalk::ui
