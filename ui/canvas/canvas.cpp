#include "canvas/canvas.hpp"

#include <algorithm>

#include "canvas/overview.hpp"

namespace arcwalk::ui {
namespace {

/// With more edges in sight than this, the overview takes over.
constexpr std::size_t kMostInDetail = 2500;

/// Measures labels without drawing them.
class NoPainter final : public Painter {
  void polyline(std::span<const ImVec2>, const Pen&) override {}
  void polygon(std::span<const ImVec2>, Color) override {}
  void circle(ImVec2, float, Color, const Pen&) override {}
  void rectangle(const Box&, float, Color, const Pen&) override {}
  void text(ImVec2, std::string_view, const TextStyle&) override {}
  void push_clip(const Box&) override {}
  void pop_clip() override {}
};

/// True when a sample shows that far too many edges are in sight, which spares going through them all.
bool is_crowded(const Scene& scene, const Extent& sight) {
  const std::size_t edges = scene.network().edges.size();
  const std::size_t stride = edges / 1000 + 1;
  std::size_t estimate = 0;
  for (std::size_t edge = 0; edge < edges; edge += stride) {
    const Point start = scene.line(edge).front();
    estimate += sight.overlaps({start, start}) ? stride : 0;
  }
  return estimate > 2 * kMostInDetail;
}

void paint_band(Painter& painter, const Picture& picture, const Hit& pointed) {
  const Color color = with_alpha(palette().accent, 0.25F);
  if (pointed.node != kNoNode) {
    painter.circle(picture.camera.to_screen(picture.scene.node(pointed.node)), picture.node_radius() + 6,
                   color, {});
  } else if (pointed.edge != kNoEdge) {
    std::vector<ImVec2> path;
    for (const Point& point : picture.scene.line(pointed.edge))
      path.push_back(picture.camera.to_screen(point));
    painter.polyline(path, {color, 2 * picture.half_width(pointed.edge) + 9});
  }
}

void paint_on_lines(Painter& painter, const Picture& picture, std::span<const EdgeId> edges,
                    std::span<const Box> covered = {}) {
  paint_spots(painter, picture);
  NoPainter nowhere;
  std::vector<Box> taken = paint_margins(nowhere, picture);
  taken.insert(taken.end(), covered.begin(), covered.end());
  if (!edges.empty()) paint_signs(painter, picture, taken);
  paint_labels(painter, picture, edges, std::move(taken));
  paint_walker(painter, picture);
  paint_margins(painter, picture);
}

}  // namespace

Canvas::Canvas() : overview_(std::make_unique<Overview>()) {}
Canvas::~Canvas() = default;

void Canvas::forget_graphics() { overview_ = std::make_unique<Overview>(); }

void Canvas::set_scene(std::shared_ptr<const Scene> scene) {
  scene_ = std::move(scene);
  set_drawing({});
}

void Canvas::set_drawing(Drawing drawing) {
  drawing_ = std::move(drawing);
  strokes_ = Strokes(scene_->network(), drawing_);
  playback_.load(*scene_, drawing_, strokes_);
  overview_->invalidate();
}

void Canvas::set_view(const Box& view) {
  const bool resized = view.width() != camera_.view.width() || view.height() != camera_.view.height();
  // One that has been moved keeps the picture still when a bar comes or goes beneath it.
  if (resized && !is_fitted_) pan(camera_.view.size() / 2 - view.size() / 2);
  camera_.view = view;
  if (resized && is_fitted_) fit();
}

double Canvas::fitted_scale() const {
  const Extent& extent = scene_->extent();
  const ImVec2 size = camera_.view.size();
  // A diagram needs room for the labels outside it, and is not blown up to fill a wall.
  const bool is_diagram = !scene_->network().is_map && scene_->network().edges.size() < 200;
  const ImVec2 margin =
      is_diagram ? ImVec2(std::min(size.x / 3, 190.0F), std::min(size.y / 3, 170.0F)) : ImVec2(48, 80);
  return std::min({std::max(size.x - margin.x, 40.0F) / (extent.high.x - extent.low.x),
                   std::max(size.y - margin.y, 40.0F) / (extent.high.y - extent.low.y),
                   (scene_->network().edges.empty() ? 160 : 300) / scene_->typical_length()});
}

void Canvas::fit() {
  const Extent& extent = scene_->extent();
  camera_.centre = {(extent.low.x + extent.high.x) / 2, (extent.low.y + extent.high.y) / 2};
  camera_.scale = fitted_scale();
  is_fitted_ = true;
}

void Canvas::pan(ImVec2 by) {
  camera_.centre = camera_.to_plane(camera_.view.centre() - by);
  is_fitted_ = false;
}

void Canvas::zoom(double factor, ImVec2 about) {
  const Point fixed = camera_.to_plane(about);
  const double least = std::min(fitted_scale() / 4, camera_.scale);
  const double most = std::max(3000 / scene_->typical_length(), camera_.scale);
  camera_.scale = std::clamp(camera_.scale * factor, least, most);
  pan(about - camera_.to_screen(fixed));
}

void Canvas::reveal(Point place) {
  const Box inner = camera_.view.grown(-std::min(camera_.view.width(), camera_.view.height()) / 6);
  const ImVec2 at = camera_.to_screen(place);
  if (is_fitted_ || inner.contains(at)) return;
  pan(ImVec2(std::clamp(at.x, inner.min.x, inner.max.x), std::clamp(at.y, inner.min.y, inner.max.y)) - at);
}

Hit Canvas::hit(ImVec2 at, float reach) const {
  const Network& network = scene_->network();
  const Point place = camera_.to_plane(at);
  const float radius = picture().node_radius();
  Hit found;
  double least = std::max(radius + 3, reach) / camera_.scale;
  for (NodeId node = 0; radius > 0 && node < network.nodes.size(); ++node) {
    if (const double gap = distance(scene_->node(node), place); gap < least) {
      least = gap;
      found.node = found.nearest_node = node;
    }
  }
  if (found.node != kNoNode) return found;
  least = reach / camera_.scale;
  for (const EdgeId edge : scene_->edges_in(camera_.to_plane(Box{at, at}.grown(reach)))) {
    const std::span<const Point> line = scene_->line(edge);
    for (std::size_t i = 1; i < line.size(); ++i) {
      const double gap = distance_to_segment(place, line[i - 1], line[i]);
      if (gap >= least) continue;
      least = gap;
      found.edge = edge;
      const bool from_is_nearer = distance(place, line.front()) <= distance(place, line.back());
      found.nearest_node = from_is_nearer ? network.edges[edge].from : network.edges[edge].to;
    }
  }
  return found;
}

std::vector<EdgeId> Canvas::edges_in_sight() const {
  return scene_->edges_in(camera_.to_plane(camera_.view.grown(20)));
}

bool Canvas::show(const Hit& pointed) {
  ScreenPainter painter;
  const bool crowded = is_crowded(*scene_, camera_.to_plane(camera_.view));
  std::vector<EdgeId> edges = crowded ? std::vector<EdgeId>() : edges_in_sight();
  bool is_complete = true;
  if (crowded || edges.size() > kMostInDetail) {
    is_complete = overview_->draw(picture());
    edges.clear();
  }
  paint_band(painter, picture(), pointed);
  paint_lines(painter, picture(), edges);
  paint_on_lines(painter, picture(), edges, covered_);
  return is_complete;
}

void Canvas::paint(Painter& painter) const {
  const std::vector<EdgeId> edges = edges_in_sight();
  paint_lines(painter, picture(), edges);
  paint_on_lines(painter, picture(), edges);
}

}  // namespace arcwalk::ui
