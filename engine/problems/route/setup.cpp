#include "problems/route/setup.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "model/geometry.hpp"
#include "model/numbers.hpp"
#include "model/owed.hpp"
#include "model/verify.hpp"
#include "problems/route/coverage.hpp"
#include "problems/route/turns.hpp"

namespace arcwalk::route {
namespace {

/// "any" is a free end even where a node has that name; "=any" is that node.
NodeId end_named(const Network& network, const std::string& name, std::string_view role, Setup& setup) {
  const bool has_any = std::any_of(network.nodes.begin(), network.nodes.end(),
                                   [](const Node& node) { return node.name == "any"; });
  if (name != "any") return node_named(network, has_any && name == "=any" ? "any" : name, role);
  if (has_any) {
    setup.warnings.push_back(
        fmt::format("The {} \"any\" is left free. For the node of that name, write =any.", role));
  }
  return kNoNode;
}

Point parse_place(std::string_view text) {
  const char* at = text.data();
  const char* const end = at + text.size();
  const auto next_number = [&] {
    while (at != end && (*at == ' ' || *at == '+')) ++at;
    double value = NAN;
    at = fast_float::from_chars(at, end, value).ptr;
    while (at != end && *at == ' ') ++at;
    return value;
  };
  const double latitude = next_number();
  const double longitude = at != end && *at++ == ',' ? next_number() : NAN;
  if (at == end && std::abs(latitude) <= 90 && std::abs(longitude) <= 180) return {longitude, latitude};
  throw Error(ErrorCode::bad_input,
              "--depot-at " + in_quotes(text) +
                  " is not a place. Write latitude,longitude in degrees, such as 43.7384,7.4246.");
}

/// The nearest junction of the map's main part: a stray piece that happens to be nearer would give a
/// route of a few streets.
NodeId depot_near(const Network& network, std::string_view text, Setup& setup) {
  const Point place = parse_place(text);
  if (!network.geographic || !has_positions(network)) {
    throw input_error(network.source, 0,
                      "--depot-at needs latitudes and longitudes, which the nodes lack. Use --depot.");
  }
  RouteProblem main_part = setup.problem;
  main_part.start = main_part.end = depot_of_largest_part(main_part);
  keep_coverable(main_part);
  NodeId nearest = main_part.start;
  const auto metres_to = [&](NodeId node) { return haversine_metres(place, *network.nodes[node].position); };
  double least = metres_to(nearest);
  for (Arc arc{0}; arc.index < main_part.costs.size(); ++arc.index) {
    if (main_part.cost(arc) == kForbidden) continue;
    if (const double metres = metres_to(network.tail(arc)); metres < least) {
      least = metres;
      nearest = network.tail(arc);
    }
  }
  constexpr double kSuspiciousMetres = 500;
  if (least > kSuspiciousMetres) {
    setup.warnings.push_back(
        fmt::format("The nearest junction is {} from {}. Check that the latitude comes first.",
                    quantity(least, Unit::metres), text));
  }
  return nearest;
}

NodeId default_depot(const Network& network, const RouteProblem& problem) {
  if (network.is_map) return depot_of_largest_part(problem);
  const auto open = std::find_if(network.edges.begin(), network.edges.end(),
                                 [](const Edge& edge) { return edge.service != Service::closed; });
  return open == network.edges.end() ? network.edges.front().from : open->from;
}

void choose_ends(const Network& network, const CoverOptions& options, Setup& setup) {
  RouteProblem& problem = setup.problem;
  if (options.depot) {
    problem.start = end_named(network, *options.depot, "depot", setup);
  } else {
    problem.start =
        options.depot_at ? depot_near(network, *options.depot_at, setup) : default_depot(network, problem);
  }
  problem.end = options.end ? end_named(network, *options.end, "end", setup) : problem.start;
}

/// Where most of the edges are out of reach, the depot is likelier at fault than they are.
std::string better_depot_in_words(const Network& network, const Setup& setup, std::size_t left_out) {
  const std::vector<bool>& covered = setup.problem.required;
  if (std::cmp_less_equal(left_out, std::count(covered.begin(), covered.end(), true))) return "";
  RouteProblem whole =
      route_problem(network, rough_costs(setup.weights, required_edges_of(network)).costs, {});
  whole.start = whole.end = depot_of_largest_part(whole);
  if (keep_coverable(whole).value().size() >= left_out) return "";
  return advice_on_depot(network, whole.start);
}

/// Those of the edges left out that a route could cover if the sides of each barrier were one junction.
std::vector<EdgeId> cut_off_by_barriers(const Network& network, const Setup& setup,
                                        std::span<const EdgeId> left_out) {
  std::map<std::pair<double, double>, NodeId> barriers;
  std::vector<NodeId> joined(network.nodes.size());
  std::iota(joined.begin(), joined.end(), 0);
  for (NodeId node = 0; node < joined.size(); ++node) {
    const std::optional<Point>& at = network.nodes[node].position;
    if (network.nodes[node].is_barrier && at)
      joined[node] = barriers.try_emplace({at->x, at->y}, node).first->second;
  }
  if (barriers.empty()) return {};
  std::vector<Ends> ends;
  for (const Edge& edge : network.edges) ends.push_back({joined[edge.from], joined[edge.to]});
  const auto end_in_joined = [&](NodeId node) { return node == kNoNode ? node : joined[node]; };
  RouteProblem open{Graph(joined.size(), ends),
                    {},
                    required_edges_of(network),
                    end_in_joined(setup.problem.start),
                    end_in_joined(setup.problem.end)};
  for (const double weight : setup.weights) open.costs.push_back(std::isinf(weight) ? kForbidden : 1);
  keep_coverable(open);
  std::vector<EdgeId> cut_off;
  std::copy_if(left_out.begin(), left_out.end(), std::back_inserter(cut_off),
               [&](EdgeId edge) { return open.required[edge]; });
  return cut_off;
}

void account_for_left_out(const Network& network, const CoverOptions& options,
                          std::span<const EdgeId> left_out, Setup& setup) {
  setup.left_out_by_barriers = cut_off_by_barriers(network, setup, left_out);
  std::string advice;
  if (!setup.left_out_by_barriers.empty())
    advice = fmt::format(" Barriers cut off {} of them.", setup.left_out_by_barriers.size());
  advice += better_depot_in_words(network, setup, left_out.size());
  leave_out(network, options, left_out,
            {"route", "there is no way there, or no way on from there",
             left_out.size() == 1 ? "Connect it" : "Connect them", advice},
            setup);
}

}  // namespace

std::string advice_on_depot(const Network& network, NodeId better_depot) {
  return " More can be covered from " + in_quotes(network.nodes[better_depot].name) +
         ": name that with --depot.";
}

void leave_out(const Network& network, const CoverOptions& options, std::span<const EdgeId> edges,
               const Obstacle& obstacle, Setup& setup) {
  const std::string no_route =
      fmt::format("no {} {} can cover", obstacle.route, setup.ends_in_words(network));
  const std::string labels = edge_labels(network, edges);
  if (!network.is_map && !options.reachable) {
    const Error placed = input_error(network.source, network.edges[edges.front()].line,
                                     fmt::format("{} {} {}: {}. {}, or use --reachable to cover the rest.{}",
                                                 no_route, edges.size() == 1 ? "edge" : "edges", labels,
                                                 obstacle.cause, obstacle.remedy, obstacle.advice));
    throw Error(ErrorCode::no_solution, placed.what(), placed.line());
  }
  double weight = 0;
  for (const EdgeId edge : edges) {
    weight += std::min(setup.weights[Arc::along(edge).index], setup.weights[Arc::against(edge).index]);
    setup.problem.required[edge] = false;
  }
  setup.warnings.push_back(fmt::format(
      "Left out {} ({}) that {}{}{}.{}", count_of(edges.size(), network.is_map ? "street" : "edge"),
      quantity(weight, network.unit), no_route, obstacle.is_news ? ", as " + obstacle.cause : "",
      network.is_map && !obstacle.is_news ? "" : ": " + labels, obstacle.advice));
  setup.left_out.insert(setup.left_out.end(), edges.begin(), edges.end());
  std::sort(setup.left_out.begin(), setup.left_out.end());
}

std::string Setup::ends_in_words(const Network& network) const {
  const auto name = [&](NodeId node) { return node == kNoNode ? "anywhere" : network.nodes[node].name; };
  return "from " + name(problem.start) + (problem.is_closed() ? " and back" : " to " + name(problem.end));
}

double Setup::weight_of(double cost) const { return tidy(cost * scale.unit); }

void Setup::verify_cost(Cost cost, double weight, std::size_t passes) const {
  verify_total(static_cast<double>(cost) * scale.unit, weight, scale.rounding * static_cast<double>(passes));
}

Setup choose_streets(const Network& network, const CoverOptions& options, ArcWeights weights,
                     Workspace* workspace, std::optional<std::vector<bool>> required) {
  const bool ignores_passes = !required && column_called(network, "passes");
  if (!required) required = required_edges_of(network);
  ScaledCosts scaled = rough_costs(weights, *required);
  Setup setup{std::move(weights), static_cast<const Scale&>(scaled),
              route_problem(network, std::move(scaled.costs), {})};
  setup.problem.required = std::move(*required);
  if (ignores_passes)
    setup.warnings.emplace_back(
        "This problem covers each required edge once, whatever the column \"passes\" says.");
  choose_ends(network, options, setup);
  const std::optional<std::vector<EdgeId>> left_out = keep_coverable(setup.problem);
  if (!left_out) {
    throw Error(ErrorCode::no_solution, "There is no way " + setup.ends_in_words(network) +
                                            ". Choose another depot or end, or connect the two.");
  }
  if (!left_out->empty()) account_for_left_out(network, options, *left_out, setup);
  if (workspace != nullptr && !workspace->turn_cost) workspace->turn_cost = turn_cost_of(network);
  setup.problem.turn_cost = workspace != nullptr ? *workspace->turn_cost : turn_cost_of(network);
  return setup;
}

Setup set_up(const Network& network, const CoverOptions& options, ArcWeights weights, Workspace* workspace,
             std::optional<std::vector<bool>> required) {
  Setup setup = choose_streets(network, options, std::move(weights), workspace, std::move(required));
  fit_costs(setup.problem, setup.scale, setup.weights);
  return setup;
}

}  // namespace arcwalk::route
