#include <algorithm>

#include "canvas/picture.hpp"

namespace arcwalk::ui {
namespace {

using Path = std::vector<ImVec2>;

/// An edge on the screen, without the points that are too close to matter.
void trace(const Picture& picture, EdgeId edge, Path& path) {
  const std::span<const Point> line = picture.scene.line(edge);
  path.assign(1, picture.camera.to_screen(line.front()));
  const ImVec2 end = picture.camera.to_screen(line.back());
  for (const Point& point : line.subspan(1, line.size() - 2)) {
    const ImVec2 at = picture.camera.to_screen(point);
    if (length(at - path.back()) > 2 && length(at - end) > 2) path.push_back(at);
  }
  path.push_back(end);
}

/// A pass's lane, in its direction of travel. Two opposite passes each keep to their right.
void lane_of(const Picture& picture, const Path& path, std::span<const Pass> passes, std::size_t index,
             Path& lane) {
  const float side = passes[0].arc.reversed() ? -1 : 1;
  const float offset = side * ((passes.size() - 1) / 2.0F - index) * picture.lane_width();
  lane = path;
  for (std::size_t i = 0; offset != 0 && i < path.size(); ++i) {
    const ImVec2 before = i > 0 ? unit(path[i] - path[i - 1]) : ImVec2();
    const ImVec2 after = i + 1 < path.size() ? unit(path[i + 1] - path[i]) : ImVec2();
    lane[i] += right_of(unit(before + after)) * offset;
  }
  if (passes[index].arc.reversed()) std::reverse(lane.begin(), lane.end());
}

float length_of(const Path& path) {
  float total = 0;
  for (std::size_t i = 1; i < path.size(); ++i) total += length(path[i] - path[i - 1]);
  return total;
}

struct Spot {
  ImVec2 at;
  ImVec2 direction;
  /// The index of the path's next point.
  std::size_t next;
};

Spot spot_at(const Path& path, float way) {
  std::size_t i = 1;
  for (; i + 1 < path.size() && way > length(path[i] - path[i - 1]); ++i)
    way -= length(path[i] - path[i - 1]);
  const ImVec2 direction = unit(path[i] - path[i - 1]);
  return {path[i - 1] + direction * way, direction, i};
}

void paint_arrow(Painter& painter, const Picture& picture, const Path& path, float share, const Pen& pen) {
  const float size = 2.6F * std::max(pen.width, usual_width(picture.typical_length())) + 3;
  const float total = length_of(path);
  if (total < std::max(4 * size, 2 * picture.node_radius() + size)) return;
  const Spot spot = spot_at(path, total * share);
  painter.arrowhead(spot.at, spot.direction, size, pen.color);
}

void paint_street(Painter& painter, const Picture& picture, EdgeId edge, const Path& path) {
  Pen pen = picture.strokes.street(edge);
  pen.width *= usual_width(picture.typical_length());
  pen.dashed &= picture.typical_length() > 12;
  painter.polyline(path, pen);
  if (picture.scene.network().edges[edge].oneway) paint_arrow(painter, picture, path, 0.62F, pen);
}

float share_walked(const Picture& picture, const Pass& pass) {
  if (picture.clock >= pass.time.high) return 1;
  return picture.clock <= pass.time.low
             ? 0
             : static_cast<float>((picture.clock - pass.time.low) / (pass.time.high - pass.time.low));
}

void paint_pass(Painter& painter, const Picture& picture, const Pass& pass, Path& lane, float arrow_share) {
  const float walked = share_walked(picture, pass);
  const Pen pen{pass.color, pass.width * usual_width(picture.typical_length()),
                pass.is_passing && picture.typical_length() > 12};
  const Pen ahead{mix(pass.color, palette().canvas, kAheadFade), pen.width, pen.dashed};
  painter.polyline(lane, walked == 1 ? pen : ahead);
  paint_arrow(painter, picture, lane, arrow_share, walked > arrow_share ? pen : ahead);
  if (walked == 0 || walked == 1) return;
  const Spot spot = spot_at(lane, walked * length_of(lane));
  lane.resize(spot.next);
  lane.push_back(spot.at);
  painter.polyline(lane, pen);
}

void paint_vehicles(Painter& painter, const Picture& picture) {
  for (const Drawing::Trail& trail : picture.drawing.trails) {
    const auto end = std::upper_bound(trail.times.begin(), trail.times.end(), picture.clock);
    if (end == trail.times.end()) continue;
    const double begin = end == trail.times.begin() ? 0 : end[-1];
    const Point place =
        picture.scene.along(trail.arcs[end - trail.times.begin()], (picture.clock - begin) / (*end - begin));
    painter.circle(picture.camera.to_screen(place), 9, palette().text, {});
    painter.circle(picture.camera.to_screen(place), 6.5F, trail.color, {palette().canvas, 1.5F});
  }
}

}  // namespace

float Picture::node_radius() const {
  if (names_nodes()) return std::clamp(typical_length() * 0.16F, 12.0F, 17.0F);
  return scene.network().is_map || typical_length() < 16 ? 0 : 1.1F * usual_width(typical_length()) + 0.5F;
}

float Picture::lane_width() const {
  const float width = usual_width(typical_length());
  return names_nodes() ? 2.6F * width : std::clamp(typical_length() / 12, width, 2 * width);
}

float Picture::half_width(EdgeId edge) const {
  const std::size_t lanes = std::max<std::size_t>(strokes.passes(edge).size(), 1);
  return ((lanes - 1) * lane_width() + usual_width(typical_length())) / 2;
}

void paint_lines(Painter& painter, const Picture& picture, std::span<const EdgeId> edges) {
  const Strokes& strokes = picture.strokes;
  Path path;
  Path lane;
  for (const EdgeId edge : edges) {
    if (strokes.glow(edge) == 0) continue;
    trace(picture, edge, path);
    const float beyond = (kGlowWidth - 1) * usual_width(picture.typical_length());
    painter.polyline(path, {strokes.glow(edge), 2 * picture.half_width(edge) + beyond});
  }
  for (const EdgeId edge : edges) {
    if (strokes.street(edge).color == 0) continue;
    trace(picture, edge, path);
    paint_street(painter, picture, edge, path);
  }
  for (const EdgeId edge : edges) {
    const std::span<const Pass> passes = strokes.passes(edge);
    if (!passes.empty()) trace(picture, edge, path);
    for (std::size_t i = 0; i < passes.size(); ++i) {
      lane_of(picture, path, passes, i, lane);
      const bool follows = i > 0 && passes[i].arc == passes[i - 1].arc;
      paint_pass(painter, picture, passes[i], lane,
                 passes.size() == 1      ? 0.5F
                 : follows && i % 2 == 1 ? 0.42F
                                         : 0.6F);
    }
  }
}

void paint_walker(Painter& painter, const Picture& picture) {
  if (!picture.strokes.times().empty()) return paint_vehicles(painter, picture);
  const auto step = static_cast<std::int32_t>(picture.played);
  if (step >= static_cast<std::int32_t>(picture.strokes.played().size())) return;
  const EdgeId edge = picture.strokes.played()[step].edge();
  const std::span<const Pass> passes = picture.strokes.passes(edge);
  const auto pass =
      std::find_if(passes.begin(), passes.end(), [&](const Pass& other) { return other.step == step; });
  Path path;
  Path lane;
  trace(picture, edge, path);
  lane_of(picture, path, passes, pass - passes.begin(), lane);
  const float share = static_cast<float>(picture.played - step);
  const Spot spot = spot_at(lane, share * length_of(lane));
  if (picture.names_nodes() && share == 0) {
    const ImVec2 node = picture.camera.to_screen(picture.scene.node(picture.scene.network().tail(pass->arc)));
    return painter.circle(node, picture.node_radius() + 5, 0, {pass->color, 3});
  }
  painter.circle(spot.at, 10, palette().text, {palette().canvas, 2});
  painter.arrowhead(spot.at + spot.direction, spot.direction, 9, palette().canvas);
}

}  // namespace arcwalk::ui
