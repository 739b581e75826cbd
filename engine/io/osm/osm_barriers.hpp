#pragma once

// A barrier as a gap in the network. Each street that reaches it ends at a node of its own, so no walk of any
// problem can get through, every side can be covered up to it, and any format can hold the result.

#include <unordered_map>
#include <vector>

#include "streets/lines.hpp"

namespace arcwalk::io {

class BarrierCutter {
 public:
  /// `is_barrier` has a value for each point of the map.
  explicit BarrierCutter(std::vector<bool> is_barrier) : is_barrier_(std::move(is_barrier)) {}

  /// Appends the pieces of a line between its barriers. The first piece to end at a barrier ends at its
  /// point, and each later one at a new point, which is numbered after those of the map.
  void cut(Line line, std::vector<Line>& pieces);

  std::size_t point_count() const { return is_barrier_.size() + copies_.size(); }
  /// The point of the map at which a point lies.
  PointId original(PointId point) const;
  bool is_barrier(PointId point) const { return is_barrier_[original(point)]; }
  /// What tells a new point from its original in a name: "_2", "_3" and so on. Empty for a point of the map.
  std::string suffix(PointId point) const;
  /// The number of barriers that have more than one side.
  std::size_t cuts_made() const;

 private:
  struct Copy {
    PointId original = 0;
    std::uint32_t side = 0;
  };

  PointId next_side(PointId point);

  std::vector<bool> is_barrier_;
  std::unordered_map<PointId, std::uint32_t> sides_;
  std::vector<Copy> copies_;
};

}  // namespace arcwalk::io
