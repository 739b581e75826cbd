#include "api/apriori_verb.hpp"

#include <fmt/core.h>

#include "api/apriori_answer.hpp"
#include "api/apriori_input.hpp"
#include "api/call.hpp"
#include "api/route_verb.hpp"
#include "io/escape.hpp"
#include "postman/apriori/bounds.hpp"
#include "postman/apriori/check.hpp"
#include "postman/route.hpp"

namespace arcwalk::api {
namespace {

using namespace apriori;

PostmanSetup set_up_round(const Call& call) {
  if (call.request.depot == "any") {
    throw Error(
        ErrorCode::bad_usage,
        "An a priori tour leaves the same depot every day, so --depot cannot be any. Name a node; for "
        "one that is called any, write =any.");
  }
  return set_up_postman(call.network, call.request, weights_at(call.network, call.request.alpha));
}

RatedTour rated(const TourProblem& problem, Tour tour, Progress& progress) {
  Evaluation value = evaluate(problem, tour, progress);
  return {std::move(tour), std::move(value)};
}

Tuned given_tour(const TourProblem& problem, Tour tour, Cost least_full_day, Progress& progress) {
  Tuned given{rated(problem, std::move(tour), progress), false, least_full_day};
  given.proven =
      meets(given.best.value.expected, bounds_of(problem, least_full_day, given.best.value.full_day).lower);
  return given;
}

std::string tour_csv(const Network& network, const Request& request, const Json& result) {
  const ArcWeights weights = weights_at(network, request.alpha);
  const Walk walk = walk_in_result(network, weights, result);
  const auto name_of = [&](NodeId node) { return io::csv_cell(network.nodes[node].name); };
  std::string text = "order,edge,from,to,name,weight,sub_tour\n";
  for (std::size_t place = 0; place < result.at("served_at").size(); ++place) {
    const auto step = result.at("served_at").at(place).get<std::size_t>();
    if (step >= walk.arcs.size())
      throw Error(ErrorCode::bad_input, "The tour does not fit its walk. Solve again.");
    const Arc arc = walk.arcs[step];
    text +=
        fmt::format("{},{},{},{},{},{},{}\n", place + 1, arc.edge(), name_of(network.tail(arc)),
                    name_of(network.head(arc)), io::csv_cell(network.edges[arc.edge()].details().name),
                    exact_number(weights[arc.index]), result.at("sub_tours").at(place).get<std::size_t>());
  }
  return text;
}

}  // namespace

Answer solve_apriori(Call& call) {
  const Request& request = call.request;
  PostmanSetup setup = set_up_round(call);
  Demand demand = demand_asked(call.network, request, setup);
  Tour given = request.tour ? read_tour(call.network, setup, *request.tour) : Tour();

  // The route is only where the search begins, so it gets fixed work and not the whole time limit.
  constexpr double kRouteEffort = 0.5;
  const Route route = shortest_route(setup.problem, {call.progress, call.seed(), kRouteEffort});
  const Distances distances(setup.problem, call.progress);
  const TourProblem problem{setup.problem, distances, required_edges(setup.problem), std::move(demand)};
  const RatedTour plain = rated(problem, first_passes(setup.problem, route.walk.arcs), call.progress);
  verify_evaluation(problem, plain.tour, plain.value);

  const TourCase tour_case{call, setup, problem, plain};
  const Tuning tuning{request.free, call.seed(), [&](const Tuned& so_far) {
                        call.offer([&] { return tour_answer(tour_case, so_far); });
                      }};
  const Tuned tuned = request.tour ? given_tour(problem, std::move(given), route.lower_bound, call.progress)
                                   : tune(problem, plain, route.lower_bound, tuning, call.progress);
  Answer answer = tour_answer(tour_case, tuned);
  if (request.days) add_days(answer, tour_case, tuned.best.tour, static_cast<std::size_t>(*request.days));
  return answer;
}

File write_apriori(const Network& network, const Request& request, const Json& result,
                   std::string_view name) {
  if (has_extension(name, ".csv") && !has_extension(name, ".cues.csv")) {
    return {std::string(name), tour_csv(network, request, result)};
  }
  return write_route(network, request, result, name);
}

}  // namespace arcwalk::api
