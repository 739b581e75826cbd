#include "model/plan.hpp"

namespace arcwalk {

Walk Route::walk() const {
  Walk way{start, {}};
  way.arcs.reserve(steps.size());
  for (const Step step : steps) way.arcs.push_back(step.arc);
  return way;
}

std::vector<std::uint32_t> Route::serving_steps() const {
  std::vector<std::uint32_t> places;
  for (std::uint32_t place = 0; place < steps.size(); ++place) {
    if (steps[place].serves) places.push_back(place);
  }
  return places;
}

Route passing_route(const Walk& walk) {
  Route route{walk.start, {}};
  route.steps.reserve(walk.arcs.size());
  for (const Arc arc : walk.arcs) route.steps.push_back({arc, false});
  return route;
}

Route covering_route(const Walk& walk, Owed owed) {
  Route route = passing_route(walk);
  for (Step& step : route.steps) step.serves = owed.pay(step.arc);
  return route;
}

std::string nodes_in_words(const Network& network, const Route& route) {
  std::string words = network.nodes[route.start].name;
  for (const Step step : route.steps) words += " → " + network.nodes[network.head(step.arc)].name;
  return words;
}

Plan plan_of(Route route) {
  Plan plan;
  plan.routes.push_back(std::move(route));
  return plan;
}

}  // namespace arcwalk
