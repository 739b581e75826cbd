#include "api/route_verb.hpp"

#include <fmt/core.h>

#include "api/call.hpp"
#include "api/priority_verb.hpp"
#include "io/write.hpp"
#include "model/numbers.hpp"
#include "model/verify.hpp"
#include "postman/route.hpp"
#include "postman/turns.hpp"

namespace arcwalk::api {
namespace {

/// A walk divided into the first pass of each required edge and all the rest.
struct FirstPasses {
  std::size_t edges = 0;
  double length = 0;
  double repeated = 0;
};

FirstPasses first_passes(const PostmanSetup& setup, const Walk& walk) {
  std::vector<bool> owed = setup.problem.required;
  std::size_t edges = 0;
  Sum length;
  Sum repeated;
  for (const Arc arc : walk.arcs) {
    (owed[arc.edge()] ? length : repeated) += setup.weights[arc.index];
    edges += owed[arc.edge()] ? 1 : 0;
    owed[arc.edge()] = false;
  }
  return {edges, tidy(length.value()), tidy(repeated.value())};
}

std::string headline(const Call& call, const Route& route, double cost) {
  const Unit unit = call.network.unit;
  const std::string amount = in_words_and_digits(cost, unit);
  const std::string subject = route.optimal() ? "shortest route" : "best route found";
  const std::string predicate = unit == Unit::seconds  ? "takes " + amount
                                : unit == Unit::metres ? "is " + amount + " long"
                                                       : "costs " + amount;
  if (!has_uncertain_weights(call.network)) return fmt::format("The {} {}.", subject, predicate);
  if (!call.request.alpha) return fmt::format("At expected weights, the {} {}.", subject, predicate);
  return fmt::format("At α = {}, the {} {}.", short_number(*call.request.alpha), subject, predicate);
}

/// A map's junction has only a number, so a street that meets it is named too.
std::string junction_in_words(const Network& network, NodeId node) {
  const std::string& name = network.nodes[node].name;
  if (!network.is_map) return name;
  const auto street = std::find_if(network.edges.begin(), network.edges.end(), [&](const Edge& edge) {
    return (edge.from == node || edge.to == node) && !edge.details().name.empty();
  });
  return "junction " + name + (street == network.edges.end() ? "" : " on " + street->details().name);
}

std::string course(const Network& network, const Walk& walk, FirstPasses service) {
  const NodeId end = walk.arcs.empty() ? walk.start : network.head(walk.arcs.back());
  const std::string start = junction_in_words(network, walk.start);
  const std::string ends = end == walk.start
                               ? "starts and ends at " + start
                               : "goes from " + start + " to " + junction_in_words(network, end);
  const std::size_t extra = walk.arcs.size() - service.edges;
  const std::string covered = count_of(service.edges, network.is_map ? "street" : "edge");
  if (extra == 0) return fmt::format("It {} and covers {} with no repeats.", ends, covered);
  return fmt::format("It {} and covers {} ({}), with {} extra {} ({}).", ends, covered,
                     quantity(service.length, network.unit), extra, extra == 1 ? "pass" : "passes",
                     quantity(service.repeated, network.unit));
}

void warn_of_forbidden_turns(const Network& network, const Walk& walk, std::vector<std::string>& warnings) {
  for (const BrokenRestriction& broken : broken_restrictions(network, walk)) {
    warnings.push_back(fmt::format("Step {} breaks a turn restriction: from {} into {}.", broken.leaving + 1,
                                   edge_label(network, walk.arcs[broken.arriving].edge()),
                                   edge_label(network, walk.arcs[broken.leaving].edge())));
  }
}

Answer answer_without_walk(const Call& call, const PostmanSetup& setup, const Route& route) {
  const Network& network = call.network;
  const double cost = total_weight(setup.weights, route.walk.arcs);
  verify_route(network, setup, route.walk);
  verify_total(static_cast<double>(route.cost) * setup.unit, cost,
               setup.rounding * static_cast<double>(route.walk.arcs.size()));
  verify(route.lower_bound <= route.cost, "the lower bound is above the cost");

  const double bound = route.optimal() ? cost : tidy(static_cast<double>(route.lower_bound) * setup.unit);
  const FirstPasses service = first_passes(setup, route.walk);
  const std::size_t u_turns = count_u_turns(route.walk);

  Answer answer{
      route.optimal(), {headline(call, route, cost), course(network, route.walk, service)}, setup.warnings};
  if (!route.optimal()) {
    answer.summary.push_back(fmt::format("No route is below {}, so this one is within {}% of the optimum.",
                                         quantity(bound, network.unit),
                                         short_number(100 * (cost - bound) / cost, 2)));
  }
  if (network.is_map) answer.summary.push_back("It makes " + count_of(u_turns, "U-turn") + ".");
  warn_of_forbidden_turns(network, route.walk, answer.warnings);
  answer.fields = {{"cost", cost},
                   {"lower_bound", bound},
                   {"required_length", service.length},
                   {"repeated_length", service.repeated},
                   {"u_turns", u_turns},
                   {"left_out", setup.left_out},
                   {"walk", nullptr}};
  return answer;
}

}  // namespace

Answer route_answer(const Call& call, const PostmanSetup& setup, const Route& route) {
  Answer answer = answer_without_walk(call, setup, route);
  answer.fields["walk"] = walk_json(call.network, route.walk);
  return answer;
}

Answer solve_route(Call& call) {
  const PostmanSetup setup = set_up_postman(call.network, call.request,
                                            weights_at(call.network, call.request.alpha), call.workspace);
  if (!call.request.priority.empty()) return solve_with_priorities(call, setup);
  Search search{call.progress, call.seed()};
  if (call.workspace != nullptr) search.joins = &call.workspace->joins;
  search.on_improved = [&](const Route& route) {
    call.offer([&] { return route_answer(call, setup, route); });
  };
  Route route = shortest_route(setup.problem, search);
  if (call.workspace == nullptr || call.request.steps) return route_answer(call, setup, route);
  Answer answer = answer_without_walk(call, setup, route);
  call.workspace->walk = std::move(route.walk);
  return answer;
}

File write_route(const Network& network, const Request& request, const Json& result, std::string_view name) {
  const ArcWeights weights = weights_at(network, request.alpha);
  io::RouteToWrite route{
      walk_in_result(network, weights, result), {}, result.at("summary").at(0).get<std::string>()};
  for (const Arc arc : route.walk.arcs) route.costs.push_back(weights[arc.index]);
  if (request.stage_km) route.stage_metres = *request.stage_km * 1000;
  return io::write_route(network, route, name);
}

}  // namespace arcwalk::api
