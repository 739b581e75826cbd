#pragma once

// What a vehicle may do at a junction, and at what price. There are two kinds of rule. A map's restrictions
// belong to the network, and may reach over several edges. All the others are the user's, and depend only on
// the edge arrived on and the edge left on.
//
// A route makes no turn before its first edge or after its last, even where it is closed.

#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "model/geometry.hpp"
#include "model/walk.hpp"

namespace arcwalk {

/// The price of a turn that may not be made.
inline constexpr double kBanned = std::numeric_limits<double>::infinity();

/// A turn by its three nodes, so it holds for all parallel edges between them.
struct ListedTurn {
  NodeId from = 0;
  NodeId via = 0;
  NodeId to = 0;
  double price = 0;

  bool operator==(const ListedTurn&) const = default;
};

/// Prices are in the unit of the weights. As it is made, it has the map's restrictions and no more.
struct TurnRules {
  bool obeys_map = true;
  /// A U-turn goes back along the edge that it came by. A dead end is a node with no other open edge.
  bool u_turns_only_at_dead_ends = false;
  /// Without it, a U-turn costs as much as a turn across the oncoming traffic.
  std::optional<double> u_turn;
  /// For a change of heading by more than 45°.
  double left = 0;
  double right = 0;
  bool keeps_left = false;
  /// A listed price stands in place of those above. It lifts no ban.
  std::vector<ListedTurn> listed;

  /// False when every walk of the network keeps these rules for nothing.
  bool bind(const Network& network) const;
};

/// The user's rules, ready to be asked. The network must have positions if left or right turns have a price.
class TurnPrices {
 public:
  /// Both must outlive it.
  TurnPrices(const Network& network, const TurnRules& rules);

  /// The price of going from one arc into the next, or kBanned.
  double operator()(Arc arriving, Arc leaving) const;
  /// False only where every turn is free.
  bool apply_at(NodeId node) const { return apply_everywhere_ || has_listed_[node]; }
  /// What all the turns of a walk cost.
  double of_walk(const Walk& walk) const;

 private:
  double by_angle(Arc arriving, Arc leaving) const;

  const Network& network_;
  const TurnRules& rules_;
  bool apply_everywhere_;
  std::vector<bool> has_listed_;
  /// Sorted by their nodes.
  std::vector<ListedTurn> listed_;
  std::vector<bool> is_dead_end_;
  /// One for each arc, if angles matter.
  std::vector<Headings> headings_;
};

/// For each node, whether just one open edge ends there.
std::vector<bool> dead_ends_of(const Network& network);

/// How often a walk turns back along the edge that it came by.
std::size_t count_u_turns(const Walk& walk);
std::size_t count_u_turns_off_dead_ends(const Network& network, const Walk& walk);

/// A network's turn restrictions by the arc on which they begin. It keeps nothing of the network.
class RestrictionIndex {
 public:
  explicit RestrictionIndex(const Network& network);

  /// Places in `Network::turn_restrictions`, in order.
  std::span<const std::uint32_t> after(Arc arc) const {
    return {rules_.data() + first_[arc.index], rules_.data() + first_[arc.index + 1]};
  }

 private:
  std::vector<std::uint32_t> first_;
  std::vector<std::uint32_t> rules_;
};

struct BrokenRestriction {
  /// Its place in `Network::turn_restrictions`.
  std::size_t restriction = 0;
  /// The places in the walk of the arc before the turn and of the arc after it.
  std::size_t arriving = 0;
  std::size_t leaving = 0;
};

/// Each turn of the walk that the map forbids, in order. It compares the walk with each restriction as it is
/// written, and owes nothing to the solvers' turn graph.
std::vector<BrokenRestriction> broken_restrictions(const Network& network, const Walk& walk);

}  // namespace arcwalk
