#include "problems/fleet/solution.hpp"

#include <algorithm>

namespace arcwalk::fleet {
namespace {

void route_fields(Fields& field, Route& route, Figures& figures) {
  field("cost", figures.cost);
  field("load", figures.load);
  field("capacity", figures.capacity);
  field("belief", figures.belief);
  field("service_cost", figures.service_cost);
  field("turn_cost", figures.turn_cost);
  field("metres", figures.metres);
  field("refills", figures.refills);
  field("trip_loads", figures.trip_loads);
  field.route("walk", route, Fields::Serves::nothing);
  std::vector<std::uint32_t> serves = route.serving_steps();
  field("serves", serves);
  const auto is_off_route = [&](std::uint32_t steps) { return steps == 0 || steps > route.steps.size(); };
  if (std::any_of(figures.refills.begin(), figures.refills.end(), is_off_route)) throw not_a_result("fleet");
  for (const std::uint32_t place : serves) {
    if (place >= route.steps.size()) throw not_a_result("fleet");
    if (!route.steps[place].serves) route.steps[place].serves = true;
  }
}

}  // namespace

std::size_t Solution::vehicles_used() const {
  return static_cast<std::size_t>(std::count_if(plan.routes.begin(), plan.routes.end(),
                                                [](const Route& route) { return !route.steps.empty(); }));
}

void Solution::fields(Fields& field) {
  field("cost", cost);
  field("longest", longest);
  field("lower_bound", lower_bound);
  field.node("depot", depot);
  field.edges("left_out", left_out);
  field("classes", classes);
  std::size_t index = 0;
  field.list("routes", figures, [&](Figures& own) {
    if (index == plan.routes.size()) plan.routes.emplace_back();
    field.object(nullptr, [&] { route_fields(field, plan.routes[index], own); });
    ++index;
  });
}

}  // namespace arcwalk::fleet
