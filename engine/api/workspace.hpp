#pragma once

#include <optional>

#include "graph/euler.hpp"
#include "graph/t_join_cache.hpp"
#include "model/walk.hpp"

namespace arcwalk::api {

/// What a front end may keep from one request to the next, so that a city follows the α slider.
/// A large route found this way has the same cost, but may be another of several shortest routes.
struct Workspace {
  TJoinCache joins;
  /// Worked out once for a network. Whoever changes the network must reset it.
  std::optional<TurnCost> turn_cost;
  /// A plain route's walk is left here, and is null in the result: as JSON it takes as long as solving.
  std::optional<Walk> walk;
};

}  // namespace arcwalk::api
