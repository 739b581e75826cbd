#include "api/path_verb.hpp"

#include <fmt/core.h>

#include "api/call.hpp"
#include "api/interval_answer.hpp"
#include "interval/path.hpp"
#include "model/verify.hpp"

namespace arcwalk::api {

Answer solve_path(Call& call) {
  const Network& network = call.network;
  const Ends ends = ends_asked(network, call.request);
  const ArcBounds bounds = weight_bounds(network);
  const std::optional<IntervalPath> path = interval_path(network, bounds, ends);
  if (!path) throw no_route_error(network, ends);
  verify_walk(network, path->walk, ends.from, ends.to);

  Answer answer{
      true,
      {fmt::format("The shortest route from {} to {} {}.", network.nodes[ends.from].name,
                   network.nodes[ends.to].name, cost_in_words(path->standing.interval, network.unit))}};
  add_standing(answer, path->standing, network.unit, "route");
  answer.fields["algorithm"] = path->labelling.acyclic ? "acyclic" : "dijkstra";
  answer.fields["walk"] = walk_json(network, path->walk);
  answer.fields["labels"] = labels_json(network, path->labelling, bounds, Combine::sum);
  return answer;
}

}  // namespace arcwalk::api
