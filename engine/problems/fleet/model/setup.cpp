#include "problems/fleet/model/setup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "graph/components.hpp"
#include "graph/turn_graph.hpp"
#include "problems/fleet/model/tasks.hpp"
#include "problems/fleet/refusal.hpp"
#include "problems/fleet/timetable.hpp"

namespace arcwalk::fleet {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// The graph on which routes run, before it has whole numbers.
struct Roads {
  /// For each place.
  std::vector<NodeId> junctions;
  /// For each arc.
  std::vector<double> weights;
};

Roads lay_roads(Setup& setup) {
  const Network& network = setup.network;
  Instance& instance = setup.instance;
  Roads roads{{}, setup.streets.usable_weights()};
  if (!setup.terms.rules.bind(network)) {
    instance.graph = Graph(network);
    for (Arc arc{0}; arc.index < roads.weights.size(); ++arc.index) instance.streets.push_back(arc);
    roads.junctions.resize(network.nodes.size());
    std::iota(roads.junctions.begin(), roads.junctions.end(), 0);
    return roads;
  }
  TurnGraph turns = turn_graph_of(network, setup.terms.rules);
  instance.graph = Graph(turns.junctions.size(), turns.moves);
  const std::vector<double> move_weights = turns.weigh(std::exchange(roads.weights, {}));
  for (MoveId move = 0; move < turns.moves.size(); ++move) {
    roads.weights.insert(roads.weights.end(), {move_weights[move], kInfinity});
    instance.streets.insert(instance.streets.end(),
                            {turns.is_state(move) ? turns.arcs[move] : kNoArc, kNoArc});
  }
  roads.junctions = std::move(turns.junctions);
  return roads;
}

void choose_units(const Roads& roads, Setup& setup) {
  const Options& options = setup.options;
  std::vector<double> costs = roads.weights;
  std::vector<double> demands;
  double served = 0;
  for (Arc arc{0}; arc.edge() < setup.network.edges.size(); ++arc.index) {
    if (setup.terms.owed.passes(arc) == 0 || !setup.network.passable(arc)) continue;
    const bool is_new = !arc.reversed() || setup.terms.owed.has_sides(arc.edge());
    if (is_new) demands.insert(demands.end(), setup.terms.owed.passes(arc), setup.demand_of(arc.edge()));
    if (is_new) served += setup.service_weight_of(arc);
    if (setup.terms.duties[arc.edge()].service_weight) costs.push_back(setup.service_weight_of(arc));
  }
  costs.push_back(options.trip_cost.value_or(0));

  // What is twice a limit is as much use as any more would be.
  constexpr double kFarMore = 1000;
  Instance& instance = setup.instance;
  instance.cost_units = Units(costs, options.shift ? 2 * *options.shift : kFarMore * served);
  instance.load_units = Units(
      demands,
      options.capacity.empty() ? 0 : 2 * *std::max_element(options.capacity.begin(), options.capacity.end()));
  for (const double weight : roads.weights) instance.costs.push_back(instance.cost_units.above(weight));
  instance.trip_cost = instance.cost_units.above(options.trip_cost.value_or(0));
}

Limits limits_of(const Options& options, const Instance& instance) {
  Limits limits{.vehicles = options.most_vehicles().value_or(0), .balance = options.balance};
  if (options.shift) limits.shift = instance.cost_units.within(*options.shift);
  if (!options.capacity.empty()) limits.capacities.clear();
  for (const double capacity : options.capacity)
    limits.capacities.push_back(instance.load_units.within(capacity));
  if (!options.has_unlike_vehicles()) limits.capacities.resize(1);
  return limits;
}

/// A map's default depot is meant to lie in its main part, from which turn rules can cut a junction off.
void move_depot_to_main_part(const Roads& roads, Setup& setup) {
  const Components parts = strong_components(setup.instance.graph, setup.instance.costs);
  std::vector<std::size_t> sizes(parts.count);
  for (const std::uint32_t part : parts.of) ++sizes[part];
  const auto main = static_cast<std::uint32_t>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
  NodeId depot = kNoNode;
  for (NodeId place = 0; place < parts.of.size(); ++place) {
    if (parts.of[place] != main) continue;
    if (roads.junctions[place] == setup.depot()) return;
    if (depot == kNoNode) depot = roads.junctions[place];
  }
  if (sizes[main] > 1) setup.streets.problem.start = setup.streets.problem.end = depot;
}

std::vector<NodeId> places_at(const Roads& roads, NodeId junction) {
  std::vector<NodeId> places;
  for (NodeId place = 0; place < roads.junctions.size(); ++place) {
    if (roads.junctions[place] == junction) places.push_back(place);
  }
  return places;
}

void place_depot_and_refills(const Roads& roads, Setup& setup) {
  const Network& network = setup.network;
  const Options& options = setup.options;
  Instance& instance = setup.instance;
  if (network.is_map && !options.depot && !options.depot_at && setup.terms.rules.bind(network))
    move_depot_to_main_part(roads, setup);
  instance.depot_places = places_at(roads, setup.depot());
  const DepotPaths paths(instance, instance.costs);
  for (const NodeId refill : setup.terms.refills) {
    std::vector<NodeId> places = places_at(roads, refill);
    std::erase_if(places, [&](NodeId place) {
      return std::max(paths.out_to(place), paths.home_from(place)) == kForbidden;
    });
    instance.refill_places.insert(instance.refill_places.end(), places.begin(), places.end());
    if (!places.empty()) continue;
    const std::string fault =
        fmt::format("No route {} can call at the refill node {}.", setup.streets.ends_in_words(network),
                    in_quotes(network.nodes[refill].name));
    if (instance.refill_places.empty() && refill == setup.terms.refills.back())
      throw Error(ErrorCode::no_solution, fault + " Name another, or connect it.");
    setup.streets.warnings.push_back(fault);
  }
  instance.ends_at_tip = options.tips;
}

}  // namespace

std::vector<Cost> Setup::edge_lengths() const {
  const ArcWeights weights = streets.usable_weights();
  std::vector<Cost> lengths;
  for (std::size_t arc = 0; arc < weights.size(); arc += 2)
    lengths.push_back(instance.cost_units.below(std::min(weights[arc], weights[arc + 1])));
  return lengths;
}

Setup set_up(const Network& network, const Options& options, Workspace* workspace) {
  Terms terms = terms_of(network, options);
  std::vector<bool> required(network.edges.size());
  for (EdgeId edge = 0; edge < required.size(); ++edge) required[edge] = terms.owed.passes_of_edge(edge) > 0;
  route::Setup streets = route::choose_streets(network, options, weights_at(network, options.alpha),
                                               workspace, std::move(required));
  streets.warnings.insert(streets.warnings.begin(), terms.warnings.begin(), terms.warnings.end());
  terms.owed.forgive(streets.left_out);

  Setup setup{network, options, std::move(terms), std::move(streets)};
  const Roads roads = lay_roads(setup);
  choose_units(roads, setup);
  setup.limits = limits_of(options, setup.instance);
  place_depot_and_refills(roads, setup);
  do {
    make_tasks(setup);
  } while (leave_out_impossible(setup));
  return setup;
}

Solution solution_of(const Setup& setup, Tracer& tracer, const Tours& tours) {
  Solution solution;
  solution.depot = setup.depot();
  solution.left_out = setup.streets.left_out;
  solution.warnings = setup.streets.warnings;
  for (const Tour& tour : tours) {
    if (tour.ways.empty()) continue;
    const std::size_t index = setup.limits.are_alike() ? solution.figures.size() : tour.vehicle;
    solution.figures.resize(std::max(solution.figures.size(), index + 1));
    solution.plan.routes.resize(solution.figures.size(), {setup.depot(), {}});
    Course course = tracer.street_course_of(tour.ways);
    solution.plan.routes[index].steps = std::move(course.steps);
    solution.figures[index].refills = std::move(course.refills);
  }
  Timetable(setup.network, setup.options, setup.terms).add_up(solution);
  return solution;
}

}  // namespace arcwalk::fleet
