#include "lesson/exercises/hints.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lesson/exercises/answering.hpp"
#include "lesson/exercises/measure.hpp"
#include "lesson/steps/words.hpp"
#include "postman/undirected.hpp"

namespace arcwalk::lesson {
namespace {

using Hints = std::vector<std::string>;

void add_weight_rules(const Exercise& exercise, Hints& hints) {
  if (!has_uncertain_weights(exercise.network)) return;
  const auto has = [&](Weight::Kind kind) {
    return std::any_of(exercise.network.edges.begin(), exercise.network.edges.end(),
                       [&](const Edge& edge) { return edge.weight.kind() == kind; });
  };
  const bool at_alpha = exercise.alpha || exercise.kind == Kind::sweep;
  std::string hint =
      at_alpha ? "First turn each weight into Φ⁻¹(α)." : "First turn each weight into its expected value.";
  if (has(Weight::Kind::linear) || has(Weight::Kind::interval))
    hint += at_alpha ? " L(a,b) gives a + α(b − a)." : " L(a,b) gives (a + b)/2.";
  if (has(Weight::Kind::zigzag)) {
    hint += at_alpha ? " Z(a,b,c) gives a + 2α(b − a) up to α = 0.5, and b + (2α − 1)(c − b) from there."
                     : " Z(a,b,c) gives (a + 2b + c)/4.";
  }
  hints.push_back(hint);
}

void add_pairing(const Exercise& exercise, const RouteProblem& problem, Hints& hints) {
  hints.push_back(
      problem.is_closed()
          ? "A route leaves each node as often as it arrives. Which nodes have an odd number of streets?"
          : "Imagine one more street, from the end back to the start. Which nodes then have an odd number of "
            "streets?");
  const std::vector<NodeId> odd = odd_nodes(problem);
  if (odd.empty()) return;
  hints.push_back(fmt::format(
      "The odd nodes are {}. {}", node_words(exercise.network, odd),
      odd.size() == 2
          ? "Repeat the shortest way between them."
          : "Try every way to pair them, each pair joined by its shortest way, and repeat the cheapest."));
}

void add_balancing(const Exercise& exercise, Hints& hints) {
  const Network& network = exercise.network;
  hints.emplace_back(
      "A route leaves each node as often as it arrives. Count the streets into and out of each node.");
  std::vector<int> surplus(network.nodes.size());
  for (const Edge& edge : network.edges) {
    if (!edge.oneway || edge.service != Service::required || exercise.start != exercise.end) return;
    ++surplus[edge.to];
    --surplus[edge.from];
  }
  std::vector<NodeId> more_in;
  std::vector<NodeId> more_out;
  for (NodeId node = 0; node < surplus.size(); ++node) {
    if (surplus[node] != 0) (surplus[node] > 0 ? more_in : more_out).push_back(node);
  }
  if (more_in.empty()) return;
  hints.push_back(
      fmt::format("More streets go in than out at {}, and more out than in at {}. Repeat the cheapest ways "
                  "from the former to the latter.",
                  node_words(network, more_in), node_words(network, more_out)));
}

Hints postman_hints(const Exercise& exercise, const Solution& solution) {
  Hints hints;
  add_weight_rules(exercise, hints);
  const Streets streets(exercise);
  if (streets.is_textbook()) {
    add_pairing(exercise, streets.problem, hints);
  } else {
    add_balancing(exercise, hints);
  }
  if (exercise.kind == Kind::sweep)
    hints.emplace_back(
        "Write the length of each choice of repeats as a function of α, and find where the two lowest "
        "cross.");
  if (exercise.kind == Kind::apriori) return hints;
  const std::vector<EdgeId> repeated = repeated_edges(exercise, solution.arcs);
  hints.push_back(repeated.empty() ? "No street need be repeated."
                                   : "One best route has its extra passes along " +
                                         edge_labels(exercise.network, repeated) + ".");
  return hints;
}

std::string beginning(const Exercise& exercise, const Solution& solution) {
  const std::span<const Arc> arcs = solution.arcs;
  return fmt::format("One best {} begins {}.", info_of(exercise.kind).noun,
                     answer_words(exercise, arcs.first(std::clamp<std::size_t>(arcs.size() / 2, 1, 3))));
}

}  // namespace

std::vector<std::string> hints_of(const Exercise& exercise, const Solution& solution) {
  Hints hints = exercise.covers_edges() ? postman_hints(exercise, solution) : Hints();
  const bool has_intervals = questions_of(exercise).front().key == "low";
  if (has_intervals && exercise.kind != Kind::reliable)
    hints.emplace_back(
        "Write each edge's midpoint beside it, and choose by those. Add up the two bounds only at the end.");
  switch (exercise.kind) {
    case Kind::priority:
      hints.emplace_back(exercise.delay_costs.empty() ? "Head for each priority node in turn, but never cut "
                                                        "yourself off from streets that you have yet to walk."
                                                      : "Going straight to a priority node may add repeats. "
                                                        "It pays when the wait that it saves costs more.");
      break;
    case Kind::apriori:
      hints.emplace_back(
          "Follow a shortest postman route, and try its loops in each order and direction. The van goes "
          "straight "
          "from one street to a later one when both need service and none between them does.");
      break;
    case Kind::tree:
      hints.emplace_back(
          "Grow the tree from any node. Always add the cheapest edge that brings in a new node.");
      break;
    case Kind::path:
      hints.emplace_back(
          "Label each node with its least distance from the start. Settle the nearest open node, then update "
          "its neighbours.");
      break;
    case Kind::reliable:
      hints.emplace_back(
          "Label each node with the reliability of the best route to it. More edges can be safer than "
          "fewer.");
      if (has_intervals)
        hints.emplace_back(
            "Work out the two bounds separately. The best midpoint halfway need not be the best at the end, "
            "so keep every label that no other beats in both bounds.");
      break;
    default:
      return hints;
  }
  if (solution.arcs.size() > 1) hints.push_back(beginning(exercise, solution));
  return hints;
}

}  // namespace arcwalk::lesson
