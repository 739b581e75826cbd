#include "model/geometry.hpp"

#include <algorithm>
#include <cmath>

namespace arcwalk {
namespace {

constexpr double kFullTurn = 6.28318530717958647692;
constexpr double kRadiansPerDegree = kFullTurn / 360;

double heading(Point from, Point to, bool geographic) {
  const double east = geographic ? std::remainder(to.x - from.x, 360.0) * std::cos(from.y * kRadiansPerDegree)
                                 : to.x - from.x;
  return std::atan2(to.y - from.y, east);
}

}  // namespace

double haversine_metres(Point a, Point b) {
  const double north = std::sin((b.y - a.y) * kRadiansPerDegree / 2);
  const double east = std::sin((b.x - a.x) * kRadiansPerDegree / 2);
  const double h =
      north * north + std::cos(a.y * kRadiansPerDegree) * std::cos(b.y * kRadiansPerDegree) * east * east;
  return 2 * kEarthRadius * std::asin(std::sqrt(std::min(1.0, h)));
}

double line_length(std::span<const Point> points, bool geographic) {
  double length = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Point a = points[i - 1];
    const Point b = points[i];
    length += geographic ? haversine_metres(a, b) : std::hypot(b.x - a.x, b.y - a.y);
  }
  return length;
}

double area_to_the_left(std::span<const Point> points) {
  double twice = 0;
  for (std::size_t i = 2; i < points.size(); ++i) {
    const Point a{points[i - 1].x - points[0].x, points[i - 1].y - points[0].y};
    const Point b{points[i].x - points[0].x, points[i].y - points[0].y};
    twice += a.x * b.y - a.y * b.x;
  }
  return twice / 2;
}

bool has_positions(const Network& network) {
  return std::all_of(network.edges.begin(), network.edges.end(), [&](const Edge& edge) {
    return network.nodes[edge.from].position && network.nodes[edge.to].position;
  });
}

std::vector<Point> arc_line(const Network& network, Arc arc) {
  const Edge& edge = network.edges[arc.edge()];
  const std::vector<Point>& shape = edge.details().shape;
  std::vector<Point> line;
  line.reserve(shape.size() + 2);
  line.push_back(network.nodes[edge.from].position.value());
  line.insert(line.end(), shape.begin(), shape.end());
  line.push_back(network.nodes[edge.to].position.value());
  if (arc.reversed()) std::reverse(line.begin(), line.end());
  return line;
}

Headings arc_headings(const Network& network, Arc arc) {
  std::vector<Point> line = arc_line(network, arc);
  line.erase(std::unique(line.begin(), line.end()), line.end());
  if (line.size() < 2) return {};
  return {heading(line[0], line[1], network.geographic),
          heading(line[line.size() - 2], line.back(), network.geographic)};
}

double turn_angle(double arriving, double leaving) { return std::remainder(leaving - arriving, kFullTurn); }

}  // namespace arcwalk
