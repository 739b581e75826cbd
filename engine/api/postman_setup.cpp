#include "api/postman_setup.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

#include "model/geometry.hpp"
#include "model/verify.hpp"
#include "postman/coverage.hpp"
#include "postman/turns.hpp"

namespace arcwalk::api {
namespace {

/// "any" is a free end even where a node has that name; "=any" is that node.
NodeId end_named(const Network& network, const std::string& name, std::string_view role,
                 PostmanSetup& setup) {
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
NodeId depot_near(const Network& network, std::string_view text, PostmanSetup& setup) {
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

void choose_ends(const Network& network, const Request& request, PostmanSetup& setup) {
  RouteProblem& problem = setup.problem;
  if (request.depot) {
    problem.start = end_named(network, *request.depot, "depot", setup);
  } else {
    problem.start =
        request.depot_at ? depot_near(network, *request.depot_at, setup) : default_depot(network, problem);
  }
  problem.end = request.end ? end_named(network, *request.end, "end", setup) : problem.start;
}

/// Such as "from a and back".
std::string ends_in_words(const Network& network, const RouteProblem& problem) {
  const auto name = [&](NodeId node) { return node == kNoNode ? "anywhere" : network.nodes[node].name; };
  return "from " + name(problem.start) + (problem.is_closed() ? " and back" : " to " + name(problem.end));
}

void account_for_left_out(const Network& network, const Request& request, PostmanSetup& setup) {
  const std::string ends = ends_in_words(network, setup.problem);
  const std::string labels = edge_labels(network, setup.left_out);
  if (!network.is_map && !request.reachable) {
    const Error placed = input_error(
        network.source, network.edges[setup.left_out.front()].line,
        fmt::format(
            "no route {} can cover {} {}: there is no way there, or no way on from there. Connect {}, or "
            "use --reachable to cover the rest.",
            ends, setup.left_out.size() == 1 ? "edge" : "edges", labels,
            setup.left_out.size() == 1 ? "it" : "them"));
    throw Error(ErrorCode::no_solution, placed.what(), placed.line());
  }
  double weight = 0;
  for (const EdgeId edge : setup.left_out) {
    weight += std::min(setup.weights[Arc::along(edge).index], setup.weights[Arc::against(edge).index]);
  }
  setup.warnings.push_back(fmt::format("Left out {} ({}) that no route {} can cover{}.",
                                       count_of(setup.left_out.size(), network.is_map ? "street" : "edge"),
                                       quantity(weight, network.unit), ends,
                                       network.is_map ? "" : ": " + labels));
}

}  // namespace

PostmanSetup set_up_postman(const Network& network, const Request& request, ArcWeights weights,
                            Workspace* workspace) {
  ScaledCosts scaled = scale_to_costs(weights);
  PostmanSetup setup{std::move(weights), scaled.unit, scaled.rounding,
                     route_problem(network, std::move(scaled.costs), {})};
  choose_ends(network, request, setup);
  std::optional<std::vector<EdgeId>> left_out = keep_coverable(setup.problem);
  if (!left_out) {
    throw Error(ErrorCode::no_solution, "There is no way " + ends_in_words(network, setup.problem) +
                                            ". Choose another depot or end, or connect the two.");
  }
  setup.left_out = std::move(*left_out);
  if (!setup.left_out.empty()) account_for_left_out(network, request, setup);
  if (workspace != nullptr && !workspace->turn_cost) workspace->turn_cost = turn_cost_of(network);
  setup.problem.turn_cost = workspace != nullptr ? *workspace->turn_cost : turn_cost_of(network);
  return setup;
}

void verify_route(const Network& network, const PostmanSetup& setup, const Walk& walk) {
  verify_walk(network, walk, setup.problem.start, setup.problem.end);
  verify_covers(network, walk, setup.left_out);
}

Walk walk_in_result(const Network& network, const ArcWeights& weights, const Json& result) {
  Walk walk = walk_from_json(network, result.at("walk"));
  for (Arc& arc : walk.arcs) {
    const bool is_loop = network.tail(arc) == network.head(arc);
    if (is_loop && weights[arc.flipped().index] < weights[arc.index]) arc = arc.flipped();
  }
  return walk;
}

std::string in_words_and_digits(double cost, Unit unit) {
  const std::string words = quantity(cost, unit);
  const std::string digits = short_number(cost, 1) + (unit == Unit::metres ? " m" : " s");
  return unit == Unit::none || words == digits ? words : words + " (" + digits + ")";
}

}  // namespace arcwalk::api
