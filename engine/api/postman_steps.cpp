#include "api/postman_steps.hpp"

#include <nlohmann/json.hpp>

#include "api/apriori_input.hpp"
#include "api/postman_setup.hpp"
#include "api/priority_setup.hpp"
#include "lesson/steps/apriori.hpp"
#include "lesson/steps/priorities.hpp"
#include "lesson/steps/sweep.hpp"

namespace arcwalk::api {
namespace {

lesson::SolvedRoute solved_route(const Network& network, const Request& request, const PostmanSetup& setup,
                                 const Json& result) {
  return {network,
          setup.problem,
          setup.weights,
          request.alpha,
          walk_in_result(network, setup.weights, result),
          result.at("lower_bound").get<double>()};
}

std::vector<lesson::PriorityStop> stops_of(const lesson::SolvedRoute& route, const Request& request,
                                           const Json& result) {
  const std::vector<NodeId> nodes = nodes_of(route.network, route.walk);
  std::vector<lesson::PriorityStop> stops;
  for (std::size_t rank = 0; rank < request.priority.size(); ++rank) {
    const auto place = result.at("arrival_steps").at(rank).get<std::size_t>();
    lesson::PriorityStop& stop = stops.emplace_back(lesson::PriorityStop{nodes.at(place), place});
    const Json& plain = result.at("plain").at("arrivals").at(rank);
    if (!plain.is_null()) stop.plain_arrival = plain.get<double>();
    if (!request.delay_costs.empty()) stop.delay_cost = request.delay_costs[rank];
  }
  return stops;
}

}  // namespace

lesson::Steps route_steps(const Network& network, const Request& request, const Json& result) {
  PostmanSetup setup = set_up_postman(network, request, weights_at(network, request.alpha));
  if (!request.priority.empty()) setup.problem = set_up_priorities(network, request, setup).route;
  const lesson::SolvedRoute route = solved_route(network, request, setup, result);
  if (!request.priority.empty()) {
    return lesson::priority_steps(route, stops_of(route, request, result), result.at("status") == "optimal");
  }
  using lesson::EulerMethod;
  return lesson::postman_steps(route,
                               request.euler == "hierholzer" ? EulerMethod::hierholzer : EulerMethod::fleury);
}

lesson::Steps sweep_steps(const Network& network, const Json& result) {
  std::vector<lesson::SweptSegment> segments;
  for (const Json& json : result.at("segments")) {
    const auto number = [&](const char* key) { return json.at(key).get<double>(); };
    const auto edges = [&](const char* key) { return json.at(key).get<std::vector<EdgeId>>(); };
    segments.push_back(
        {{number("alpha_from"), number("alpha_to")},
         {number("cost_from"), number("cost_to")},
         json.contains("walk") ? std::optional(walk_from_json(network, json.at("walk"))) : std::nullopt,
         edges("more"),
         edges("fewer"),
         edges("turned")});
  }
  return lesson::sweep_steps(network, segments, result.at("status") == "optimal");
}

lesson::Steps apriori_steps(const Network& network, const Request& request, const Json& result) {
  PostmanSetup setup = set_up_postman(network, request, weights_at(network, request.alpha));
  lesson::SolvedTour solved{solved_route(network, request, setup, result), setup.unit};
  for (const Json& place : result.at("served_at")) {
    solved.tour.push_back(solved.day.walk.arcs.at(place.get<std::size_t>()));
  }
  solved.demand = demand_asked(network, request, setup);
  solved.terms = result.at("terms").get<std::vector<double>>();
  if (!result.at("by_count").is_null()) solved.by_count = result.at("by_count").get<std::vector<double>>();
  solved.expected = result.at("expected_length").get<double>();
  return lesson::apriori_steps(solved);
}

}  // namespace arcwalk::api
