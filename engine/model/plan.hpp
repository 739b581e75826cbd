#pragma once

// What every problem that covers streets answers with: one route for each vehicle, made of steps. The
// checks, playback and the exports take a Plan and know nothing of the problem that made it.
//
// A step holds an arc and not just an edge, so it says which way a loop is walked, which its two nodes
// cannot. It also says whether the pass does the edge's work or only gets the vehicle somewhere.

#include <vector>

#include "model/owed.hpp"
#include "model/walk.hpp"

namespace arcwalk {

/// One pass along an edge.
struct Step {
  Arc arc;
  /// False for a pass that only leads elsewhere.
  bool serves = false;

  EdgeId edge() const { return arc.edge(); }
  bool operator==(const Step&) const = default;
};

/// One vehicle's way. Each step begins where the one before it ends.
struct Route {
  NodeId start = 0;
  std::vector<Step> steps;

  NodeId end(const Network& network) const { return steps.empty() ? start : network.head(steps.back().arc); }
  /// The way alone, without what is served on it.
  Walk walk() const;
  /// The places among the steps of those that serve.
  std::vector<std::uint32_t> serving_steps() const;

  bool operator==(const Route&) const = default;
};

struct Plan {
  std::vector<Route> routes;

  bool operator==(const Plan&) const = default;
};

/// A walk as a route that serves nothing.
Route passing_route(const Walk& walk);

/// A walk as a route that pays each pass that is `owed` as early as it can.
Route covering_route(const Walk& walk, Owed owed);

/// "a → b → c".
std::string nodes_in_words(const Network& network, const Route& route);

/// The plan of a single vehicle.
Plan plan_of(Route route);

}  // namespace arcwalk
