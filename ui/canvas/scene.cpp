#include "canvas/scene.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/geometry.hpp"

namespace arcwalk::ui {
namespace {

constexpr double kDegree = std::numbers::pi / 180;
constexpr int kCurvePoints = 24;

void include(Extent& extent, Point at) {
  extent.low = {std::min(extent.low.x, at.x), std::min(extent.low.y, at.y)};
  extent.high = {std::max(extent.high.x, at.x), std::max(extent.high.y, at.y)};
}

/// The median distance between the ends of an edge, from a sample.
double median_span(const Network& network, std::span<const Point> nodes) {
  std::vector<double> spans;
  for (std::size_t e = 0; e < network.edges.size(); e += network.edges.size() / 2000 + 1) {
    const double span = distance(nodes[network.edges[e].from], nodes[network.edges[e].to]);
    if (span > 0) spans.push_back(span);
  }
  if (spans.empty()) return 1;
  std::nth_element(spans.begin(), spans.begin() + spans.size() / 2, spans.end());
  return spans[spans.size() / 2];
}

/// For each of the edges that would lie on one another, its place among them: about 0 for parallel
/// edges, and 0, 1, 2 … for loops.
std::vector<float> places_among_twins(const Network& network, bool use_shapes) {
  std::vector<std::pair<std::uint64_t, EdgeId>> keyed;
  for (EdgeId e = 0; e < network.edges.size(); ++e) {
    const Edge& edge = network.edges[e];
    if (use_shapes && !edge.details().shape.empty()) continue;
    keyed.emplace_back(std::uint64_t{std::min(edge.from, edge.to)} << 32 | std::max(edge.from, edge.to), e);
  }
  std::sort(keyed.begin(), keyed.end());
  std::vector<float> places(network.edges.size());
  for (std::size_t first = 0, end = 0; first < keyed.size(); first = end) {
    while (end < keyed.size() && keyed[end].first == keyed[first].first) ++end;
    const float middle = (end - first - 1) / 2.0F;
    const float squeeze = std::min(1.0F, 2 / std::max(middle, 1.0F));
    for (std::size_t i = first; i < end; ++i) {
      const Edge& edge = network.edges[keyed[i].second];
      const float place = (i - first - middle) * squeeze;
      places[keyed[i].second] = edge.from == edge.to ? i - first : edge.from < edge.to ? place : -place;
    }
  }
  return places;
}

/// For each node, the sum of the directions in which its edges arrive. Its loops point that way.
std::vector<Point> free_directions(const Network& network, std::span<const Point> nodes) {
  std::vector<Point> sums(nodes.size(), {0, 0.01});
  for (const Edge& edge : network.edges) {
    const Point from = nodes[edge.from];
    const Point to = nodes[edge.to];
    const double span = distance(from, to);
    if (span == 0) continue;
    const Point step{(to.x - from.x) / span, (to.y - from.y) / span};
    sums[edge.to] = {sums[edge.to].x + step.x, sums[edge.to].y + step.y};
    sums[edge.from] = {sums[edge.from].x - step.x, sums[edge.from].y - step.y};
  }
  return sums;
}

void add_bow(std::vector<Point>& points, Point from, Point to, double bend) {
  for (int i = 1; i < kCurvePoints; ++i) {
    const double t = static_cast<double>(i) / kCurvePoints;
    const double aside = 1.15 * bend * t * (1 - t);
    points.push_back({from.x + (to.x - from.x) * t - (to.y - from.y) * aside,
                      from.y + (to.y - from.y) * t + (to.x - from.x) * aside});
  }
}

void add_loop(std::vector<Point>& points, Point node, Point direction, double radius) {
  const double heading = std::atan2(direction.y, direction.x);
  for (int i = 1; i < 2 * kCurvePoints; ++i) {
    const double angle = heading + std::numbers::pi * i / kCurvePoints;
    points.push_back({node.x + radius * (std::cos(heading) - std::cos(angle)),
                      node.y + radius * (std::sin(heading) - std::sin(angle))});
  }
}

}  // namespace

double distance(Point a, Point b) { return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)); }

double distance_to_segment(Point at, Point a, Point b) {
  const Point step{b.x - a.x, b.y - a.y};
  const double square = step.x * step.x + step.y * step.y;
  const double t =
      square > 0 ? std::clamp(((at.x - a.x) * step.x + (at.y - a.y) * step.y) / square, 0.0, 1.0) : 0;
  return distance(at, {a.x + t * step.x, a.y + t * step.y});
}

Scene::Scene(std::shared_ptr<const Network> network, std::span<const Point> layout)
    : network_(std::move(network)) {
  place_nodes(layout);
  typical_length_ = median_span(*network_, nodes_);
  trace_edges(layout.empty());
  measure();
}

void Scene::place_nodes(std::span<const Point> layout) {
  if (!layout.empty()) return nodes_.assign(layout.begin(), layout.end());
  const std::vector<Node>& nodes = network_->nodes;
  if (network_->geographic) {
    Interval latitudes{90, -90};
    for (const Node& node : nodes) {
      if (!node.position) continue;
      latitudes = {std::min(latitudes.low, node.position->y), std::max(latitudes.high, node.position->y)};
    }
    // Rounded, so that an edit does not shift the map under the camera.
    const double latitude = std::clamp(std::round(latitudes.midpoint() * 4) / 4, -85.0, 85.0);
    stretch_ = {kEarthRadius * kDegree * std::cos(latitude * kDegree), kEarthRadius * kDegree};
  }
  nodes_.reserve(nodes.size());
  for (const Node& node : nodes) nodes_.push_back(to_plane(node.position.value_or(Point{NAN, NAN})));
}

void Scene::trace_edges(bool use_shapes) {
  const std::vector<float> places = places_among_twins(*network_, use_shapes);
  std::vector<Point> directions;
  first_.reserve(network_->edges.size() + 1);
  points_.reserve(3 * network_->edges.size());
  for (const Edge& edge : network_->edges) {
    const float place = places[first_.size()];
    first_.push_back(points_.size());
    points_.push_back(nodes_[edge.from]);
    if (use_shapes && !edge.details().shape.empty()) {
      for (const Point& position : edge.details().shape) points_.push_back(to_plane(position));
    } else if (edge.from == edge.to) {
      if (directions.empty()) directions = free_directions(*network_, nodes_);
      add_loop(points_, nodes_[edge.from], directions[edge.from],
               typical_length_ * (0.17 + 0.08 * std::min(place, 8.0F)));
    } else if (place != 0) {
      add_bow(points_, nodes_[edge.from], nodes_[edge.to], place);
    }
    points_.push_back(nodes_[edge.to]);
  }
  first_.push_back(points_.size());
}

void Scene::measure() {
  const auto placed = std::find_if(nodes_.begin(), nodes_.end(), [](Point at) { return !std::isnan(at.x); });
  if (placed != nodes_.end()) extent_ = {*placed, *placed};
  for (const Point& node : nodes_) include(extent_, node);
  extents_.reserve(network_->edges.size());
  lengths_.reserve(network_->edges.size());
  for (EdgeId e = 0; e < network_->edges.size(); ++e) {
    const std::span<const Point> points = line(e);
    Extent extent{points[0], points[0]};
    double total = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
      include(extent, points[i]);
      total += distance(points[i - 1], points[i]);
    }
    include(extent_, extent.low);
    include(extent_, extent.high);
    extents_.push_back(extent);
    lengths_.push_back(total);
  }
}

Point Scene::along(Arc arc, double share) const {
  const std::span<const Point> points = line(arc.edge());
  double left = length(arc.edge()) * (arc.reversed() ? 1 - share : share);
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Point from = points[i - 1];
    const double step = distance(from, points[i]);
    if (left < step)
      return {from.x + (points[i].x - from.x) * left / step, from.y + (points[i].y - from.y) * left / step};
    left -= step;
  }
  return points.back();
}

std::vector<EdgeId> Scene::edges_in(const Extent& area) const {
  std::vector<EdgeId> edges;
  for (EdgeId e = 0; e < extents_.size(); ++e) {
    if (extents_[e].overlaps(area)) edges.push_back(e);
  }
  return edges;
}

}  // namespace arcwalk::ui
