// Road signs for turn rules, and bars for barriers. They show once a street is long enough on the screen to
// hold one.

#include <algorithm>

#include "canvas/picture.hpp"
#include "kit/painter.hpp"

namespace arcwalk::ui {
namespace {

constexpr float kLeastStreetLength = 40;
/// A map may be cut into many short edges, so there the scale counts too.
constexpr double kLeastPointsPerMetre = 0.5;
constexpr float kSignRadius = 11;

/// The direction on the screen in which an arc leaves its tail.
ImVec2 direction_of(const Picture& picture, Arc arc) {
  constexpr double kPoints = 14;
  const double share =
      std::min(1.0, kPoints / (picture.scene.length(arc.edge()) * picture.camera.scale + 1e-9));
  const Point from = picture.scene.along(arc, 0);
  const Point to = picture.scene.along(arc, share);
  const double size = distance(from, to);
  return size > 0
             ? ImVec2(static_cast<float>((to.x - from.x) / size), static_cast<float>((from.y - to.y) / size))
             : ImVec2(1, 0);
}

/// An arrow that comes in one direction and goes in another, as the turn does on the screen.
void paint_turn_arrow(Painter& painter, ImVec2 centre, ImVec2 in, ImVec2 out, Color ink) {
  constexpr float kArm = 5;
  const bool turns_back = in.x * out.x + in.y * out.y < -0.85F;
  const ImVec2 side = turns_back ? right_of(in) * 2.8F : ImVec2();
  const ImVec2 bend = centre + (in - out) * (turns_back ? 1.6F : 1.2F);
  const ImVec2 tip = bend - side + out * kArm;
  const ImVec2 line[] = {bend + side - in * (kArm + 1), bend + side, bend - side, tip};
  painter.polyline(turns_back ? std::span<const ImVec2>(line) : std::vector{line[0], line[1], line[3]},
                   {ink, 2});
  painter.arrowhead(tip, out, 6.5F, ink);
}

/// A ban is a ring with a stroke, a duty is a filled disc, and a price is a square. So none needs its colour.
void paint_sign(Painter& painter, Drawing::Sign::Kind kind, ImVec2 at, ImVec2 in, ImVec2 out) {
  using Kind = Drawing::Sign::Kind;
  const Palette& colors = palette();
  if (kind == Kind::priced) {
    painter.rectangle(Box::around(at, {2 * kSignRadius, 2 * kSignRadius}), 3, colors.panel,
                      {colors.warning, 2});
  } else {
    painter.circle(at, kSignRadius, kind == Kind::only ? colors.accent : colors.panel,
                   {kind == Kind::only ? colors.panel : colors.error, 2});
  }
  paint_turn_arrow(painter, at, in, out, kind == Kind::only ? colors.on_accent : colors.text);
  const ImVec2 corner{0.68F * kSignRadius, 0.68F * kSignRadius};
  if (kind == Kind::banned) painter.line(at - corner, at + corner, {colors.error, 1.5F});
}

void paint_barrier(Painter& painter, const Picture& picture, Arc leaving) {
  const ImVec2 at = picture.camera.to_screen(picture.scene.along(leaving, 0));
  if (!picture.camera.view.contains(at)) return;
  const ImVec2 across = right_of(direction_of(picture, leaving));
  const float reach = picture.half_width(leaving.edge()) + 6;
  painter.line(at - across * reach, at + across * reach, {palette().error, 4});
}

}  // namespace

void paint_signs(Painter& painter, const Picture& picture, std::vector<Box>& taken) {
  const bool is_close = picture.scene.network().geographic && picture.camera.scale >= kLeastPointsPerMetre;
  if (!is_close && picture.typical_length() < kLeastStreetLength) return;
  for (const Arc barrier : picture.drawing.barriers) paint_barrier(painter, picture, barrier);
  const auto first_sign = static_cast<std::ptrdiff_t>(taken.size());
  for (const Drawing::Sign& sign : picture.drawing.signs) {
    const ImVec2 junction = picture.camera.to_screen(picture.scene.along(sign.arriving, 1));
    if (!picture.camera.view.contains(junction)) continue;
    // A sign stands beside the street on which it is met, in the first free place back from the junction.
    const ImVec2 back = direction_of(picture, sign.arriving.flipped());
    const float to_side = picture.half_width(sign.arriving.edge()) + kSignRadius + 2;
    const ImVec2 side = right_of(back) * (picture.scene.network().keeps_left ? to_side : -to_side);
    const auto room =
        static_cast<float>(picture.scene.length(sign.arriving.edge()) * picture.camera.scale / 2);
    const float nearest = picture.node_radius() + 2 * kSignRadius;
    for (int place = 0; place < 4; ++place) {
      const float away = nearest + static_cast<float>(place) * (2 * kSignRadius + 2);
      if (place > 1 && away > room) break;
      const Box box = Box::around(junction + back * away + side, {1.6F * kSignRadius, 1.6F * kSignRadius});
      if (std::any_of(taken.begin() + first_sign, taken.end(),
                      [&](const Box& other) { return other.overlaps(box); }))
        continue;
      paint_sign(painter, sign.kind, box.centre(), back * -1, direction_of(picture, sign.leaving));
      taken.push_back(box);
      break;
    }
  }
}

}  // namespace arcwalk::ui
