#include "api/exercise.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>

#include "api/api.hpp"
#include "api/apriori_input.hpp"
#include "api/interval_answer.hpp"
#include "api/options.hpp"
#include "api/steps.hpp"
#include "io/fault.hpp"
#include "io/json_text.hpp"
#include "io/strings.hpp"
#include "lesson/exercises/answering.hpp"

namespace arcwalk::api {
namespace {

using lesson::Exercise;
using lesson::Kind;

/// Options that only steer the search or the display do no harm. The others must be in the statement.
void check_options(const Request& request) {
  check_request(request);
  for (const Option& option : all_options()) {
    const bool is_refused = io::is_one_of(option.name, {"rules", "present", "tour", "tolerance", "within"}) ||
                            (option.name == "method" && request.method == "paper");
    if (is_refused && option.is_set(request))
      throw Error(ErrorCode::bad_usage,
                  "An exercise cannot be set with " + option.flag() + ". Leave it out.");
  }
}

void check_size(const Network& network, Kind kind) {
  if (network.edges.empty()) throw io::fault("The network has no edges. Add one.");
  const std::size_t most = kind == Kind::apriori ? kMostTourExerciseEdges : kMostExerciseEdges;
  if (network.edges.size() <= most && network.nodes.size() <= 2 * most) return;
  throw Error(
      ErrorCode::too_large,
      fmt::format(
          "The network has {} and {}, and this kind of exercise takes {} and {} at most. Use a smaller one.",
          count_of(network.edges.size(), "edge"), count_of(network.nodes.size(), "node"), most, 2 * most));
}

/// One chance for all the edges if there is one, and otherwise each edge's own.
void take_chances(Exercise& exercise, const Request& request, PostmanSetup& setup) {
  const apriori::Demand demand = demand_asked(exercise.network, request, setup);
  exercise.p = apriori::common_chance(demand, apriori::required_edges(setup.problem));
  if (exercise.p) return;
  for (EdgeId edge = 0; edge < exercise.network.edges.size(); ++edge) {
    if (setup.problem.required[edge])
      exercise.network.edges[edge].edit_details().chance = demand.chance[edge];
  }
}

void take_postman_options(Exercise& exercise, const Request& request) {
  const Network& network = exercise.network;
  PostmanSetup setup = set_up_postman(network, request, weights_at(network, request.alpha));
  if (!setup.left_out.empty()) {
    throw Error(ErrorCode::no_solution, "No route can cover " + edge_labels(network, setup.left_out) +
                                            ", and an exercise leaves nothing out. Connect or remove them.");
  }
  exercise.start = setup.problem.start;
  exercise.end = setup.problem.end;
  for (const std::string& name : request.priority)
    exercise.priority.push_back(node_named(network, name, "priority node"));
  if (exercise.kind == Kind::apriori) take_chances(exercise, request, setup);
}

Json solved(const Exercise& exercise) {
  Progress progress;
  return solve(exercise.network, request_of(exercise), progress);
}

/// The segments of a sweep over which its first route is shortest.
std::span<const Json> first_run(const Json& result) {
  const std::span<const Json> segments = io::items_of(result, "segments");
  const auto changes = [](const Json& segment) {
    return !io::member(segment, "more").empty() || !io::member(segment, "fewer").empty() ||
           !io::member(segment, "turned").empty();
  };
  return {segments.begin(), std::find_if(segments.begin(), segments.end(), changes)};
}

void take_sweep(lesson::Solution& solution, const Json& result) {
  for (const Json& segment : first_run(result)) {
    const auto number = [&](const char* key) { return segment.at(key).get<double>(); };
    solution.stretches.push_back(
        {{number("alpha_from"), number("alpha_to")}, {number("cost_from"), number("cost_to")}});
  }
  solution.last_cost = result.at("segments").back().at("cost_to").get<double>();
  if (solution.stretches.size() < result.at("segments").size()) return;
  throw Error(
      ErrorCode::no_solution,
      "One route is shortest at every α, so there is no change to find. Make a cheap street less certain.");
}

std::optional<double> number_in(const Json& json) {
  return json.is_number() ? std::optional(json.get<double>()) : std::nullopt;
}

std::optional<double> item_in(const Json& result, std::string_view key, std::size_t place) {
  const std::span<const Json> items = io::items_of(result, key);
  return place < items.size() ? number_in(items[place]) : std::nullopt;
}

std::optional<double> naive_of(Kind kind, const Json& result) {
  if (kind != Kind::reliable)
    return number_in(
        io::member(io::member(result, "plain"), kind == Kind::apriori ? "expected_length" : "cost"));
  const Json& paper = result.at("paper");
  if (paper.is_null()) return std::nullopt;
  return (paper.at("interval").at(0).get<double>() + paper.at("interval").at(1).get<double>()) / 2;
}

EdgeId edge_in(const Network& network, const Json& json) {
  if (json.is_number_integer() && json.get<std::uint64_t>() < network.edges.size()) return json.get<EdgeId>();
  throw io::fault(fmt::format("an edge must be a number from 0 to {}.", network.edges.size() - 1));
}

std::vector<Arc> arcs_in_result(const Exercise& exercise, const Json& result) {
  std::vector<Arc> arcs;
  if (exercise.kind == Kind::apriori) return arcs_from_json(exercise, result, "tour");
  if (exercise.kind == Kind::tree) {
    for (const Json& edge : io::items_of(result, "edges"))
      arcs.push_back(Arc::along(edge_in(exercise.network, edge)));
    return arcs;
  }
  const std::span<const Json> run = first_run(result);
  const Json& walk = io::member(run.empty() ? result : run.front(), "walk");
  if (walk.contains("edges")) return walk_from_json(exercise.network, walk).arcs;
  NodeId at = kNoNode;
  for (const Json& name : io::items_of(walk, "nodes")) {
    const NodeId next = node_named(exercise.network, io::text_of(name), "node");
    if (at != kNoNode) lesson::add_step(exercise, arcs, at, next);
    at = next;
  }
  return arcs;
}

std::vector<std::optional<double>> values_in_result(const Exercise& exercise, const Json& result) {
  if (const std::span<const Json> run = first_run(result); !run.empty()) {
    return {number_in(io::member(run.back(), "alpha_to")), number_in(io::member(run.back(), "cost_to")),
            number_in(io::member(result.at("segments").back(), "cost_to"))};
  }
  std::vector<std::optional<double>> values;
  for (const lesson::Question& question : lesson::questions_of(exercise)) {
    values.push_back(result.contains(question.key) ? number_in(result[question.key])
                     : !exercise.covers_edges()    ? item_in(result, "interval", values.size())
                                                   : item_in(result, "arrivals", values.size() - 1));
  }
  return values;
}

}  // namespace

Verb verb_of(Kind kind) {
  constexpr Verb kVerbs[] = {Verb::route,   Verb::route, Verb::sweep, Verb::route,
                             Verb::apriori, Verb::tree,  Verb::path,  Verb::reliable};
  return kVerbs[static_cast<std::size_t>(kind)];
}

Kind kind_of(const Request& request) {
  if (request.verb == Verb::route)
    return !request.priority.empty() ? Kind::priority : request.alpha ? Kind::alpha : Kind::route;
  for (const lesson::KindInfo& info : lesson::all_kinds()) {
    if (verb_of(info.kind) == request.verb) return info.kind;
  }
  throw Error(ErrorCode::bad_usage, "The request asks no question to make an exercise of.");
}

Exercise exercise_from(const Network& network, const Request& request) {
  check_options(request);
  check_size(network, kind_of(request));
  Exercise exercise{.kind = kind_of(request),
                    .network = network,
                    .alpha = request.alpha,
                    .delay_costs = request.delay_costs,
                    .free = request.free,
                    .strongest = request.strongest};
  // A map may have stray pieces, and an exercise may not.
  exercise.network.is_map = false;
  if (exercise.covers_edges()) {
    take_postman_options(exercise, request);
  } else if (exercise.kind != Kind::tree) {
    const Ends ends = ends_asked(network, request);
    exercise.start = ends.from;
    exercise.end = ends.to;
  }
  return exercise;
}

Request request_of(const Exercise& exercise) {
  const auto end_name = [&](NodeId node) {
    return node == kNoNode ? "any" : exercise.name_of(node) == "any" ? "=any" : exercise.name_of(node);
  };
  Request request;
  request.verb = verb_of(exercise.kind);
  if (exercise.covers_edges()) {
    request.depot = end_name(exercise.start);
    if (exercise.end != exercise.start) request.end = end_name(exercise.end);
  } else if (exercise.kind != Kind::tree) {
    request.from = exercise.name_of(exercise.start);
    request.to = exercise.name_of(exercise.end);
  }
  for (const NodeId node : exercise.priority) request.priority.push_back(exercise.name_of(node));
  request.alpha = exercise.alpha;
  request.delay_costs = exercise.delay_costs;
  request.p = exercise.p;
  request.free = exercise.free;
  request.strongest = exercise.strongest;
  return request;
}

lesson::Solution solve_exercise(const Exercise& exercise) {
  const Json result = solved(exercise);
  if (result.at("status") != "optimal") {
    throw Error(
        ErrorCode::no_solution,
        exercise.kind == Kind::sweep
            ? "This sweep is not exact, so it cannot be marked. Use linear, zigzag or empirical weights."
            : "No answer could be proven best, so this cannot be marked. Use a smaller network.");
  }
  lesson::Solution solution{.arcs = arcs_in_result(exercise, result),
                            .naive = naive_of(exercise.kind, result)};
  if (solution.arcs.empty())
    throw Error(
        ErrorCode::no_solution,
        "The answer has no edges, so there is nothing to find. Choose other ends, or require an edge.");
  if (exercise.kind == Kind::sweep) take_sweep(solution, result);
  return solution;
}

lesson::Steps worked_solution(const Exercise& exercise) {
  return steps_of(exercise.network, request_of(exercise), solved(exercise));
}

lesson::Response response_from_result(const Exercise& exercise, const Json& result) {
  return {arcs_in_result(exercise, result), values_in_result(exercise, result)};
}

std::vector<Arc> arcs_from_json(const Exercise& exercise, const Json& json, std::string_view key) {
  std::vector<Arc> arcs;
  io::for_each_item(json, key, "step", [&](const Json& item) {
    const EdgeId edge = edge_in(exercise.network, io::member(item, "edge"));
    const Arc arc = lesson::arc_leaving(
        exercise, node_named(exercise.network, io::text_of(io::member(item, "from")), "node"), edge);
    if (io::member(item, "from") != exercise.name_of(exercise.network.tail(arc)) ||
        io::member(item, "to") != exercise.name_of(exercise.network.head(arc)))
      throw io::fault(fmt::format(R"(its "from" and "to" are not the ends of edge {}, {}.)", edge,
                                  edge_label(exercise.network, edge)));
    arcs.push_back(arc);
  });
  return arcs;
}

}  // namespace arcwalk::api
