#pragma once

#include <memory>
#include <span>
#include <vector>

#include "model/network.hpp"

namespace arcwalk::ui {

/// A rectangle of the plane.
struct Extent {
  Point low;
  Point high;

  bool overlaps(const Extent& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
};

/// A network's shapes on a plane with y upward, worked out once. A map is projected, in metres.
/// Parallel edges and loops that have no shape of their own are bent apart.
class Scene {
 public:
  /// `layout` places the nodes. When it is empty, they keep their own positions.
  Scene(std::shared_ptr<const Network> network, std::span<const Point> layout);

  const Network& network() const { return *network_; }
  /// Not a number for a node that has no position.
  Point node(NodeId id) const { return nodes_[id]; }
  /// An edge's points from its `from` to its `to`.
  std::span<const Point> line(EdgeId id) const { return {&points_[first_[id]], first_[id + 1] - first_[id]}; }
  double length(EdgeId id) const { return lengths_[id]; }
  /// The point the share `share` of the way along an arc.
  Point along(Arc arc, double share) const;
  /// The edges whose bounding box meets `area`.
  std::vector<EdgeId> edges_in(const Extent& area) const;

  const Extent& extent() const { return extent_; }
  /// The median length of an edge, which sets how much detail a zoom can show.
  double typical_length() const { return typical_length_; }

  /// Between the plane and the network's own coordinates.
  Point to_plane(Point position) const { return {position.x * stretch_.x, position.y * stretch_.y}; }
  Point to_position(Point place) const { return {place.x / stretch_.x, place.y / stretch_.y}; }

 private:
  void place_nodes(std::span<const Point> layout);
  void trace_edges(bool use_shapes);
  void measure();

  std::shared_ptr<const Network> network_;
  Point stretch_{1, 1};
  std::vector<Point> nodes_;
  std::vector<Point> points_;
  std::vector<std::uint32_t> first_;
  std::vector<Extent> extents_;
  std::vector<double> lengths_;
  Extent extent_;
  double typical_length_ = 1;
};

double distance(Point a, Point b);

/// The distance from `at` to the segment from `a` to `b`.
double distance_to_segment(Point at, Point a, Point b);

}  // namespace arcwalk::ui
