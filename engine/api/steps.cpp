#include "api/steps.hpp"

#include <nlohmann/json.hpp>

#include "api/interval_answer.hpp"
#include "api/postman_steps.hpp"
#include "api/tree_verb.hpp"
#include "interval/path.hpp"
#include "interval/reliable.hpp"
#include "lesson/steps/intervals.hpp"

namespace arcwalk::api {
namespace {

using lesson::Steps;

Standing standing_from_json(const Json& result) {
  const auto interval = [&](const char* key) {
    return Interval{result.at(key).at(0).get<double>(), result.at(key).at(1).get<double>()};
  };
  return {interval("interval"), interval("optimum_range"), result.at("max_regret").get<double>()};
}

Steps tree_steps(const Network& network, const Json& result) {
  const NodeId root = node_named(network, result.at("nodes").at(0).get<std::string>(), "start");
  return lesson::tree_steps(network, weight_bounds(network), root, tree_from_json(network, result),
                            standing_from_json(result));
}

Steps path_steps(const Network& network, const Request& request) {
  const Ends ends = ends_asked(network, request);
  const ArcBounds bounds = weight_bounds(network);
  const std::optional<IntervalPath> path = interval_path(network, bounds, ends);
  if (!path) throw no_route_error(network, ends);
  return lesson::path_steps(network, bounds, path->labelling, ends.to, path->standing);
}

Steps reliable_steps(const Network& network, const Request& request, const Json& result) {
  const ArcBounds bounds = reliability_bounds(network);
  const Combine how = combination_of(request);
  const Json& best = result.at("exact").is_null() ? result : result.at("exact");
  const Walk walk = walk_from_json(network, best.at("walk"));
  return lesson::reliable_steps(network, bounds, how, reliability_labels(network, bounds, walk.start, how),
                                walk, result.at("status") == "optimal");
}

}  // namespace

Steps steps_of(const Network& network, const Request& request, const Json& result) {
  switch (request.verb) {
    case Verb::route:
      return route_steps(network, request, result);
    case Verb::sweep:
      return sweep_steps(network, result);
    case Verb::apriori:
      return apriori_steps(network, request, result);
    case Verb::tree:
      return tree_steps(network, result);
    case Verb::path:
      return path_steps(network, request);
    case Verb::reliable:
      return reliable_steps(network, request, result);
    default:
      throw Error(ErrorCode::bad_usage, std::string(entry_of(request.verb).name) + " has no steps to show.");
  }
}

}  // namespace arcwalk::api
