#pragma once

// The passes that a plan owes the streets. A required edge is owed one, or as many as its column `passes`
// says, in whichever directions. Where both sides count, a two-way edge is owed that many in each direction.

#include <span>
#include <vector>

#include "model/network.hpp"

namespace arcwalk {

class Owed {
 public:
  /// One pass for each edge that is marked.
  Owed(const std::vector<bool>& required);
  /// Throws bad_input, naming the edge, for a `passes` that is no whole number from 0 to 100.
  Owed(const Network& network, bool both_sides);

  /// True when the edge is owed passes in each of its directions.
  bool has_sides(EdgeId edge) const { return has_sides_[edge]; }
  /// The passes that this arc can do: those of its side, or else those of its edge.
  std::uint32_t passes(Arc arc) const { return passes_[slot(arc)]; }
  std::uint32_t passes_of_edge(EdgeId edge) const { return passes_[2 * edge] + passes_[2 * edge + 1]; }
  EdgeId edge_count() const { return static_cast<EdgeId>(has_sides_.size()); }
  bool is_paid() const;

  void forgive(std::span<const EdgeId> edges);
  /// Takes off one pass that the arc can do. False when there is none.
  bool pay(Arc arc);

  bool operator==(const Owed&) const = default;

 private:
  std::size_t slot(Arc arc) const {
    return has_sides_[arc.edge()] ? arc.index : Arc::along(arc.edge()).index;
  }

  std::vector<bool> has_sides_;
  std::vector<std::uint8_t> passes_;
};

/// The place among the attributes of the column with this name, in any case. Nothing when there is none.
std::optional<std::size_t> column_called(const Network& network, std::string_view name);

}  // namespace arcwalk
