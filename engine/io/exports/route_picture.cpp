#include "io/exports/route_picture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/exports/route_line.hpp"
#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

constexpr Point kSize{1400, 900};
constexpr double kMargin = 40;

/// Fits some points onto the page.
class Page {
 public:
  Page(const Network& network, std::span<const Point> points)
      : is_on_earth_(network.geographic), origin_(points.front()) {
    Point low;
    Point high;
    for (const Point point : points) {
      const Point flat = flattened(point);
      low = {std::min(low.x, flat.x), std::min(low.y, flat.y)};
      high = {std::max(high.x, flat.x), std::max(high.y, flat.y)};
    }
    centre_ = {(low.x + high.x) / 2, (low.y + high.y) / 2};
    const double extent =
        std::max((high.x - low.x) / (kSize.x - 2 * kMargin), (high.y - low.y) / (kSize.y - 2 * kMargin));
    scale_ = extent > 0 ? 1 / extent : 1;
  }

  Point operator()(Point point) const {
    const Point flat = flattened(point);
    return {std::round(kSize.x / 2 + (flat.x - centre_.x) * scale_),
            std::round(kSize.y / 2 - (flat.y - centre_.y) * scale_)};
  }

  /// Adds a line to the data of an SVG path, unless it lies off the page.
  void add(std::vector<Point> line, std::string& path) const {
    for (Point& point : line) point = (*this)(point);
    line.erase(std::unique(line.begin(), line.end()), line.end());
    const auto is_on_page = [](Point at) {
      return at.x >= 0 && at.x <= kSize.x && at.y >= 0 && at.y <= kSize.y;
    };
    if (line.size() < 2 || std::none_of(line.begin(), line.end(), is_on_page)) return;
    for (const Point& point : line)
      path += fmt::format("{}{:.0f} {:.0f}", &point == line.data() ? 'M' : ' ', point.x, point.y);
  }

 private:
  Point flattened(Point point) const {
    constexpr double kRadiansPerDegree = 0.017453292519943295;
    const double east = point.x - origin_.x;
    return {is_on_earth_ ? std::remainder(east, 360.0) * std::cos(origin_.y * kRadiansPerDegree) : east,
            point.y - origin_.y};
  }

  bool is_on_earth_;
  Point origin_;
  Point centre_;
  double scale_ = 1;
};

}  // namespace

std::string route_picture(const Network& network, const Route& route,
                          std::span<const std::uint32_t> refills) {
  if (!has_positions(network) || route.steps.empty()) return {};
  const Page page(network, route_line(network, route).points);
  std::string streets;
  std::string passed;
  std::string served;
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge)
    page.add(arc_line(network, Arc::along(edge)), streets);
  for (const Step step : route.steps) page.add(arc_line(network, step.arc), step.serves ? served : passed);
  std::string marks;
  for (const std::uint32_t steps : refills) {
    const Point at = page(network.nodes[network.head(route.steps[steps - 1].arc)].position.value());
    marks += fmt::format(R"(<rect x="{}" y="{}" width="28" height="28"/>)", at.x - 14, at.y - 14);
  }
  const Point depot = page(network.nodes[route.start].position.value());
  return fmt::format(
      R"(<figure style="margin: 0"><svg viewBox="0 0 {} {}" role="img" aria-label="A map of the route" fill="none" stroke-linecap="round" stroke-linejoin="round">
<path stroke="#ccc" stroke-width="1.5" d="{}"/>
<path stroke="#0072b2" stroke-width="3" stroke-dasharray="3 7" d="{}"/>
<path stroke="#111" stroke-width="3.5" d="{}"/>
<g fill="#fff" stroke="#d55e00" stroke-width="6">{}<circle cx="{}" cy="{}" r="12"/></g>
</svg><figcaption>Serve the solid streets, and pass the dotted ones. The ring is the depot{}.</figcaption></figure>
)",
      kSize.x, kSize.y, streets, passed, served, marks, depot.x, depot.y,
      refills.empty() ? "" : ", and a square is a place to call at");
}

}  // namespace arcwalk::io
