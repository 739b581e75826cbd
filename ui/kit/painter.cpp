#include "kit/painter.hpp"

#include <algorithm>

#include "kit/text.hpp"

namespace arcwalk::ui {
namespace {

/// The colour, faded inside a disabled group of widgets.
Color styled(Color color) { return ImGui::GetColorU32(color); }

}  // namespace

void Painter::line(ImVec2 from, ImVec2 to, const Pen& pen) {
  const ImVec2 ends[] = {from, to};
  polyline(ends, pen);
}

void Painter::arrowhead(ImVec2 centre, ImVec2 direction, float size, Color fill) {
  const ImVec2 along = direction * (size / 2);
  const ImVec2 across = right_of(direction) * (size * 0.45F);
  const ImVec2 corners[] = {centre + along, centre - along + across, centre - along - across};
  polygon(corners, fill);
}

ScreenPainter::ScreenPainter() : list_(*ImGui::GetWindowDrawList()) {
  // Edges are smoothed over one pixel, not one point.
  list_._FringeScale = 1 / ImGui::GetIO().DisplayFramebufferScale.x;
}

void ScreenPainter::polyline(std::span<const ImVec2> points, const Pen& pen) {
  if (pen.dashed) return dashes(points, pen);
  list_.AddPolyline(points.data(), static_cast<int>(points.size()), styled(pen.color), 0, pen.width);
}

void ScreenPainter::dashes(std::span<const ImVec2> points, const Pen& pen) {
  const float dash = 2 * pen.width + 2;
  const float period = 1.7F * dash;
  const Box clip = Box{list_.GetClipRectMin(), list_.GetClipRectMax()}.grown(period);
  float phase = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const ImVec2 from = points[i - 1];
    const float size = length(points[i] - from);
    const ImVec2 direction = unit(points[i] - from);
    // Under a deep zoom a line can be millions of points long: only its part near the clip is walked.
    const ImVec2 offset = clip.centre() - from;
    const float nearest = offset.x * direction.x + offset.y * direction.y;
    const float reach = length(clip.size()) / 2;
    const int first = static_cast<int>(std::max(0.0F, nearest - reach) / period);
    const int last = static_cast<int>((std::min(size, nearest + reach) + phase) / period);
    for (int k = first; k <= last; ++k) {
      const float start = std::max(k * period - phase, 0.0F);
      const float end = std::min(k * period - phase + dash, size);
      if (start < end) line(from + direction * start, from + direction * end, {pen.color, pen.width});
    }
    phase = std::fmod(phase + size, period);
  }
}

void ScreenPainter::polygon(std::span<const ImVec2> corners, Color fill) {
  list_.AddConvexPolyFilled(corners.data(), static_cast<int>(corners.size()), styled(fill));
}

void ScreenPainter::circle(ImVec2 centre, float radius, Color fill, const Pen& outline) {
  list_.AddCircleFilled(centre, radius, styled(fill));
  list_.AddCircle(centre, radius + 0.5F, styled(outline.color), 0, outline.width);
}

void ScreenPainter::rectangle(const Box& box, float rounding, Color fill, const Pen& outline) {
  list_.AddRectFilled(box.min, box.max, styled(fill), rounding);
  list_.AddRect(box.min, box.max, styled(outline.color), rounding, 0, outline.width);
}

void ScreenPainter::text(ImVec2 at, std::string_view text, const TextStyle& style) {
  if (text.empty()) return;
  const ImVec2 corner = at - text_size(text, style.font) * style.anchor + ImVec2(0.5F, 0);
  const auto draw = [&](ImVec2 shift, Color color) {
    list_.AddText(font(style.font), font(style.font)->FontSize, corner + shift, styled(color), text.data(),
                  text.data() + text.size());
  };
  const int first_vertex = list_.VtxBuffer.Size;
  // Glyphs are culled before they are turned, so turned text is drawn under a wider clip.
  const ImVec4 clip = list_._CmdHeader.ClipRect;
  if (style.angle != 0) list_._CmdHeader.ClipRect = {-1e6F, -1e6F, 1e6F, 1e6F};
  if (style.halo != 0) {
    for (const ImVec2 shift : {ImVec2(-2, 0), {2, 0}, {0, -2}, {0, 2}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}) {
      draw(shift, style.halo);
    }
  }
  draw({0, 0}, style.color);
  list_._CmdHeader.ClipRect = clip;
  if (style.angle == 0) return;
  const ImVec2 along{std::cos(style.angle), std::sin(style.angle)};
  for (int i = first_vertex; i < list_.VtxBuffer.Size; ++i) {
    const ImVec2 offset = list_.VtxBuffer[i].pos - at;
    list_.VtxBuffer[i].pos = at + along * offset.x + right_of(along) * offset.y;
  }
}

void ScreenPainter::push_clip(const Box& box) { list_.PushClipRect(box.min, box.max, true); }
void ScreenPainter::pop_clip() { list_.PopClipRect(); }

}  // namespace arcwalk::ui
