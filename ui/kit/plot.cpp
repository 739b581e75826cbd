#include "kit/plot.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

#include "kit/areas.hpp"
#include "kit/text.hpp"
#include "kit/widgets.hpp"
#include "model/numbers.hpp"
#include "model/wording.hpp"

namespace arcwalk::ui {
namespace {

struct Tick {
  double value;
  std::string text;
};

/// Where a plot's data lies on the screen.
struct Frame {
  Box box;
  Interval x;
  Interval y;
  std::vector<Tick> x_ticks;
  std::vector<Tick> y_ticks;

  ImVec2 place(Point at) const {
    const auto share = [](double value, Interval range) {
      return static_cast<float>(std::clamp((value - range.low) / (range.high - range.low), -100.0, 100.0));
    };
    return {box.min.x + box.width() * share(at.x, x), box.max.y - box.height() * share(at.y, y)};
  }
  Point value(ImVec2 at) const {
    return {x.low + (x.high - x.low) * std::clamp((at.x - box.min.x) / box.width(), 0.0F, 1.0F),
            y.low + (y.high - y.low) * std::clamp((box.max.y - at.y) / box.height(), 0.0F, 1.0F)};
  }
};

Interval range_of(const Plot& content, bool vertical) {
  const Axis& axis = vertical ? content.y : content.x;
  if (axis.range && axis.range->low < axis.range->high) return *axis.range;
  if (!axis.categories.empty()) return {-0.5, axis.categories.size() - 0.5};
  Interval range{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
  const auto include = [&](Point at) {
    const double value = vertical ? at.y : at.x;
    if (std::isfinite(value)) range = {std::min(range.low, value), std::max(range.high, value)};
  };
  for (const Plot::Line& line : content.lines) std::for_each(line.points.begin(), line.points.end(), include);
  for (const Plot::Marker& marker : content.markers) include(marker.at);
  for (const Plot::Rule& rule : content.rules) {
    if (rule.level == vertical) include({rule.at, rule.at});
  }
  for (const Plot::Bar& bar : content.bars) {
    include({bar.x.low, bar.y.low});
    include({bar.x.high, bar.y.high});
  }
  if (range.low > range.high) return {0, 1};
  const double margin =
      range.low < range.high ? 0.05 * (range.high - range.low) : std::max(0.05 * std::abs(range.low), 0.5);
  return {range.low == 0 ? 0 : range.low - margin, range.high + margin};
}

std::string tick_text(const Axis& axis, double value) {
  return axis.format ? axis.format(value) : short_number(value, 4);
}

/// Fewer than of plain numbers, since their texts are longer. None where plain numbers do as well.
std::vector<Tick> time_ticks(const Axis& axis, Interval range, float count) {
  constexpr double kSteps[] = {15,   30,     60,     120,    300,     600,     900,     1800,      3600,
                               7200, 18'000, 36'000, 72'000, 180'000, 360'000, 720'000, 1'800'000, 3'600'000};
  const double rough = (range.high - range.low) / std::max(count, 3.0F);
  const double* const step = std::lower_bound(std::begin(kSteps), std::end(kSteps), rough);
  std::vector<Tick> ticks;
  if (rough <= 10 || step == std::end(kSteps) || range.high > 1e12) return ticks;
  for (auto i = std::llround(std::ceil(range.low / *step)); i * *step <= range.high; ++i) {
    std::string text = tick_text(axis, i * *step);
    if (text.ends_with(" 0 min") || text.ends_with(" 0 s")) text.erase(text.rfind(" 0 "));
    ticks.push_back({i * *step, std::move(text)});
  }
  return ticks;
}

std::vector<Tick> ticks_of(const Axis& axis, Interval range, float count) {
  std::vector<Tick> ticks;
  for (const std::string& name : axis.categories) {
    ticks.push_back({static_cast<double>(ticks.size()), shorten(name, 140, Font::small)});
  }
  if (axis.is_time) ticks = time_ticks(axis, range, count);
  if (!ticks.empty()) return ticks;
  for (const double value : ticks_within(range, static_cast<int>(count)))
    ticks.push_back({value, tick_text(axis, value)});
  return ticks;
}

std::vector<std::pair<std::string_view, Pen>> legend_of(const Plot& content) {
  std::vector<std::pair<std::string_view, Pen>> entries;
  for (const Plot::Line& line : content.lines) {
    if (!line.legend.empty()) entries.emplace_back(line.legend, line.pen);
  }
  for (const Plot::Bar& bar : content.bars) {
    if (!bar.legend.empty()) entries.emplace_back(bar.legend, Pen{bar.color, 9});
  }
  return entries;
}

Frame frame_of(const Plot& content, const Box& box) {
  Frame frame{box, range_of(content, false), range_of(content, true)};
  frame.box.min.y += legend_of(content).empty() ? 8 : 26;
  frame.box.max -= ImVec2(14, content.x.title.empty() ? 22 : 39);
  frame.y_ticks = ticks_of(content.y, frame.y, frame.box.height() / 34);
  float widest = 0;
  for (const Tick& tick : frame.y_ticks) widest = std::max(widest, text_size(tick.text, Font::small).x);
  frame.box.min.x += std::round(widest) + (content.y.title.empty() ? 10 : 30);
  frame.x_ticks = ticks_of(content.x, frame.x, frame.box.width() / 85);
  return frame;
}

void paint_axes(Painter& painter, const Plot& content, const Frame& frame, const Box& whole) {
  const Box& box = frame.box;
  const Color ink = palette().muted;
  for (const Tick& tick : frame.y_ticks) {
    const float y = std::floor(frame.place({0, tick.value}).y) + 0.5F;
    painter.line({box.min.x, y}, {box.max.x, y}, {with_alpha(palette().border, 0.7F)});
    painter.text({box.min.x - 7, y}, tick.text, {ink, Font::small, {1, 0.5F}});
  }
  for (const Tick& tick : frame.x_ticks) {
    const float x = std::floor(frame.place({tick.value, 0}).x) + 0.5F;
    painter.line({x, box.max.y}, {x, box.max.y + 4}, {palette().street});
    const float rightmost = whole.max.x - text_size(tick.text, Font::small).x / 2;
    painter.text({std::min(x, rightmost), box.max.y + 6}, tick.text, {ink, Font::small, {0.5F, 0}});
  }
  painter.line({box.min.x, box.max.y + 0.5F}, {box.max.x, box.max.y + 0.5F}, {palette().street});
  painter.text({box.centre().x, whole.max.y}, content.x.title, {ink, Font::small, {0.5F, 1}});
  painter.text({whole.min.x, box.centre().y}, content.y.title,
               {ink, Font::small, {0.5F, 0}, -std::numbers::pi_v<float> / 2});
  ImVec2 at{box.min.x, whole.min.y + 9};
  for (const auto& [text, pen] : legend_of(content)) {
    painter.line(at, at + ImVec2(16, 0), pen);
    painter.text(at + ImVec2(22, 0), text, {palette().text, Font::small, {0, 0.5F}});
    at.x += text_size(text, Font::small).x + 38;
  }
}

void paint_data(Painter& painter, const Plot& content, const Frame& frame) {
  painter.push_clip(frame.box.grown(2));
  for (const Plot::Bar& bar : content.bars) {
    Box box{frame.place({bar.x.low, bar.y.high}), frame.place({bar.x.high, bar.y.low})};
    box.max.x = std::max(box.max.x - 0.5F, box.min.x + 1.5F);
    if (box.height() > 0) painter.rectangle(box, 1.5F, bar.color, {});
  }
  for (const Plot::Line& line : content.lines) {
    std::vector<ImVec2> points;
    for (const Point& point : line.points) {
      if (!std::isnan(point.x) && !std::isnan(point.y)) points.push_back(frame.place(point));
    }
    painter.polyline(points, line.pen);
  }
  for (const Plot::Rule& rule : content.rules) {
    painter.line(frame.place(rule.level ? Point{frame.x.low, rule.at} : Point{rule.at, frame.y.low}),
                 frame.place(rule.level ? Point{frame.x.high, rule.at} : Point{rule.at, frame.y.high}),
                 rule.pen);
  }
  painter.pop_clip();
  for (const Plot::Marker& marker : content.markers) {
    const ImVec2 at = frame.place(marker.at);
    if (frame.box.grown(1).contains(at)) painter.circle(at, 4.5F, marker.color, {palette().panel, 1.5F});
  }
}

void paint_labels(Painter& painter, const Plot& content, const Frame& frame) {
  std::vector<Box> taken;
  for (const Plot::Marker& marker : content.markers) {
    if (!marker.label.empty()) taken.push_back(Box::around(frame.place(marker.at), {8, 8}));
  }
  const auto label = [&](ImVec2 beside, const std::string& text) {
    const ImVec2 size = text_size(text, Font::small);
    // The first two corners are off a curve that rises.
    for (const ImVec2 side : {ImVec2(-1, -1), {1, 1}, {1, -1}, {-1, 1}}) {
      const Box box = Box::around(beside + side * (size / 2 + ImVec2(5, 2)), size);
      const bool inside = frame.box.grown(4).contains(box.min) && frame.box.grown(4).contains(box.max);
      if (!inside ||
          std::any_of(taken.begin(), taken.end(), [&](const Box& other) { return other.overlaps(box); })) {
        continue;
      }
      painter.text(box.min, text, {.font = Font::small, .halo = palette().panel});
      return taken.push_back(box);
    }
  };
  for (const Plot::Rule& rule : content.rules) {
    if (rule.label.empty()) continue;
    label(frame.place(rule.level ? Point{frame.x.low, rule.at} : Point{rule.at, frame.y.high}), rule.label);
  }
  for (const Plot::Marker& marker : content.markers) {
    if (!marker.label.empty()) label(frame.place(marker.at), marker.label);
  }
}

Frame paint_plot(Painter& painter, const Plot& content, const Box& box) {
  Frame frame = frame_of(content, box);
  paint_axes(painter, content, frame, box);
  paint_data(painter, content, frame);
  paint_labels(painter, content, frame);
  return frame;
}

std::optional<Plot::ReadOut> first_line_at(const Plot& content, double x) {
  if (content.lines.empty()) return std::nullopt;
  const std::vector<Point>& points = content.lines[0].points;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Point a = points[i - 1];
    const Point b = points[i];
    if (x < a.x || x > b.x || a.x == b.x) continue;
    const double y = a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x);
    return Plot::ReadOut{
        {x, y},
        {content.y.title + " " + tick_text(content.y, y), content.x.title + " " + tick_text(content.x, x)}};
  }
  return std::nullopt;
}

}  // namespace

std::vector<double> ticks_within(Interval range, int count) {
  const double rough = (range.high - range.low) / std::max(count, 2);
  if (!(rough > 0) || !std::isfinite(rough)) return {};
  const double power = std::pow(10, std::floor(std::log10(rough)));
  const double step = power * (rough > 7 * power ? 10 : rough > 3 * power ? 5 : rough > 1.4 * power ? 2 : 1);
  const double first = std::ceil(range.low / step - 1e-9);
  std::vector<double> ticks;
  for (int i = 0; i < 100 && (first + i - 1e-9) * step <= range.high; ++i)
    ticks.push_back(tidy((first + i) * step) + 0.0);
  return ticks;
}

PlotInput plot(std::string_view name, const Plot& content, ImVec2 size) {
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const Pressable area =
      pressable(name, {size.x > 0 ? size.x : room.x, size.y > 0 ? size.y : std::max(room.y, 80.0F)});
  ScreenPainter painter;
  const Frame frame = paint_plot(painter, content, area.box);
  name_widget(std::string(name) + " data", frame.box);
  const bool held = area.held && ImGui::IsMouseDown(ImGuiMouseButton_Left);
  if (!held && !(area.hovered && frame.box.grown(4).contains(ImGui::GetMousePos()))) return {};
  const Point at = frame.value(ImGui::GetMousePos());
  if (const auto said = content.read_out ? content.read_out(at) : first_line_at(content, at.x)) {
    const ImVec2 dot = frame.place(said->at);
    painter.push_clip(frame.box.grown(6));
    painter.line({dot.x, frame.box.min.y}, {dot.x, frame.box.max.y}, {palette().street});
    painter.circle(dot, 4.5F, palette().text, {palette().panel, 1.5F});
    painter.pop_clip();
    tooltip(said->lines);
  }
  return {at, held};
}

std::string plot_svg(const Plot& content, ImVec2 size) {
  const Box page{{0, 0}, size};
  SvgPainter painter(page, palette().panel);
  paint_plot(painter, content, page.grown(-12));
  return painter.finish();
}

}  // namespace arcwalk::ui
