#include "io/osm/osm_barriers.hpp"

#include <algorithm>

#include "model/limits.hpp"

namespace arcwalk::io {

void BarrierCutter::cut(Line line, std::vector<Line>& pieces) {
  std::vector<PointId> points = std::move(line.points);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  for (std::size_t start = 0, end = 1; end < points.size(); ++end) {
    if (!is_barrier_[points[end]] && end + 1 < points.size()) continue;
    check_limit(kEdges, pieces.size() + 1);
    const std::span<const PointId> stretch = std::span(points).subspan(start, end - start + 1);
    Line& piece = pieces.emplace_back(Line{{stretch.begin(), stretch.end()}, line.street});
    piece.points.front() = next_side(points[start]);
    piece.points.back() = next_side(points[end]);
    start = end;
  }
}

PointId BarrierCutter::next_side(PointId point) {
  if (!is_barrier_[point]) return point;
  const std::uint32_t side = ++sides_[point];
  if (side == 1) return point;
  copies_.push_back({point, side});
  return static_cast<PointId>(point_count() - 1);
}

PointId BarrierCutter::original(PointId point) const {
  return point < is_barrier_.size() ? point : copies_[point - is_barrier_.size()].original;
}

std::string BarrierCutter::suffix(PointId point) const {
  return point < is_barrier_.size() ? "" : "_" + std::to_string(copies_[point - is_barrier_.size()].side);
}

std::size_t BarrierCutter::cuts_made() const {
  return static_cast<std::size_t>(
      std::count_if(copies_.begin(), copies_.end(), [](Copy copy) { return copy.side == 2; }));
}

}  // namespace arcwalk::io
