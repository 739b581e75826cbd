#pragma once

// The construction of Kramberger and Žerovnik. Fix one shortest route's passes. Go to each priority node
// in turn by the shortest walk that leaves the remaining passes connected, and then walk the rest.
//
// The paper finds a leg with Dijkstra's algorithm and does not say what to do when that path cuts
// passes off. Here a leg is then the shortest walk that a bounded search finds, which is the shortest
// there is on a small network. It may have to go round a loop first.

#include "postman/priority/problem.hpp"

namespace arcwalk::priority {

struct PaperLeg {
  NodeId target = 0;
  /// Empty when an earlier leg has passed the target, or the route starts there.
  std::vector<Arc> arcs;
  /// Dijkstra's path among the passes that were left.
  std::vector<Arc> shortest_path;
  /// The passes that this path would cut off. When there are none, it is the leg.
  std::vector<Arc> cut_off;
};

struct PaperConstruction {
  NodeId start = 0;
  /// The passes beyond one of each required edge: the paths of the matching.
  std::vector<Arc> extra;
  /// One for each priority node, in their order; fewer only if the time ran out.
  std::vector<PaperLeg> legs;
  /// From the end of the last leg over all that is left.
  std::vector<Arc> rest;

  Walk walk() const;
};

/// Reorders the passes of `shortest`, a route that passes every priority node. Its searches do a small,
/// fixed amount of work, whatever the time limit.
PaperConstruction paper_construction(const Problem& problem, const Walk& shortest, const Progress& progress);

}  // namespace arcwalk::priority
