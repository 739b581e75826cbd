#include "problems/fleet/timetable.hpp"

#include <algorithm>
#include <map>

#include "model/numbers.hpp"

namespace arcwalk::fleet {
namespace {

double sum_of(std::span<const double> terms) {
  Sum sum;
  for (const double term : terms) sum += term;
  return tidy(sum.value());
}

}  // namespace

Timetable::Timetable(const Network& network, const Options& options, const Terms& terms)
    : network_(network),
      options_(options),
      terms_(terms),
      turn_prices_(network, terms.rules),
      is_uncertain_(terms.is_uncertain(network)),
      is_on_earth_(network.geographic && has_positions(network)) {}

double Timetable::turn_before(const Route& route, std::size_t place) const {
  const Arc leaving = route.steps[place].arc;
  if (place == 0 || !turn_prices_.apply_at(network_.tail(leaving))) return 0;
  return turn_prices_(route.steps[place - 1].arc, leaving);
}

std::vector<double> Timetable::step_costs(const Route& route, std::span<const std::uint32_t> refills) const {
  std::vector<double> costs;
  for (std::size_t place = 0; place < route.steps.size(); ++place)
    costs.push_back(value_at(terms_.weight(network_, route.steps[place]), options_.alpha) +
                    turn_before(route, place));
  if (costs.empty() || !options_.trip_cost) return costs;
  if (!options_.tips) costs.front() += *options_.trip_cost;
  for (const std::size_t steps_before : refills)
    costs[std::min(steps_before, costs.size() - 1)] += *options_.trip_cost;
  return costs;
}

std::vector<double> Timetable::trip_loads(const Route& route, std::span<const std::uint32_t> refills,
                                          std::optional<double> alpha) const {
  std::vector<double> loads;
  std::size_t place = 0;
  const auto add_trip_until = [&](std::size_t end) {
    Sum load;
    for (; place < end; ++place) {
      if (route.steps[place].serves) load += value_at(terms_.duties[route.steps[place].edge()].demand, alpha);
    }
    loads.push_back(tidy(load.value()));
  };
  for (const std::uint32_t steps_before : refills) add_trip_until(steps_before);
  if (!options_.tips && !route.steps.empty()) add_trip_until(route.steps.size());
  return loads;
}

/// The α-quantile of a sum is the sum of the α-quantiles, and it rises with α. So the belief that every limit
/// is kept is the greatest α at which all of them are, which bisection finds.
double Timetable::belief_in(const Route& route, const Figures& figures) const {
  if (!is_uncertain_ || route.steps.empty()) return 1;
  const double fixed =
      figures.turn_cost + options_.trip_cost.value_or(0) * static_cast<double>(figures.trip_loads.size());
  const auto holds_at = [&](double alpha) {
    const auto keeps = [](double amount, std::optional<double> limit) {
      return !limit || amount <= *limit * (1 + 1e-13);
    };
    Sum cost;
    for (const Step step : route.steps) cost += terms_.weight(network_, step).inverse(alpha);
    const std::vector<double> loads = trip_loads(route, figures.refills, alpha);
    return keeps(cost.value() + fixed, options_.shift) &&
           keeps(*std::max_element(loads.begin(), loads.end()), figures.capacity);
  };
  constexpr int kHalvings = 34;
  constexpr double kDigits = 1e9;
  if (holds_at(1)) return 1;
  Interval range{0, 1};
  for (int halving = 0; halving < kHalvings; ++halving) {
    const double middle = range.midpoint();
    (holds_at(middle) ? range.low : range.high) = middle;
  }
  return std::max(std::round(range.low * kDigits) / kDigits, options_.alpha.value_or(0));
}

void Timetable::add_up(const Route& route, Figures& figures) const {
  Sum turns;
  Sum service;
  Sum metres;
  for (std::size_t place = 0; place < route.steps.size(); ++place) {
    const Step step = route.steps[place];
    turns += turn_before(route, place);
    if (step.serves) service += value_at(terms_.weight(network_, step), options_.alpha);
    if (is_on_earth_) metres += line_length(arc_line(network_, step.arc), true);
  }
  figures.cost = sum_of(step_costs(route, figures.refills));
  figures.turn_cost = tidy(turns.value());
  figures.service_cost = tidy(service.value());
  if (is_on_earth_) figures.metres = std::round(metres.value() * 1000) / 1000;
  figures.trip_loads = trip_loads(route, figures.refills, options_.alpha);
  figures.load = sum_of(figures.trip_loads);
  figures.belief = belief_in(route, figures);
}

std::vector<Clearance> Timetable::clearances(const Solution& solution) const {
  std::map<std::uint32_t, double> clear;
  for (std::size_t index = 0; index < solution.figures.size(); ++index) {
    const Route& route = solution.plan.routes[index];
    const std::vector<std::uint32_t>& refills = solution.figures[index].refills;
    const std::vector<double> costs = step_costs(route, refills);
    const bool ends_unloading = !refills.empty() && refills.back() == costs.size();
    Sum clock;
    for (std::size_t place = 0; place < costs.size(); ++place) {
      clock += costs[place];
      if (!route.steps[place].serves) continue;
      const double afterwards =
          ends_unloading && place + 1 == costs.size() ? options_.trip_cost.value_or(0) : 0;
      double& time = clear[terms_.duties[route.steps[place].edge()].priority];
      time = std::max(time, clock.value() - afterwards);
    }
  }
  std::vector<Clearance> classes;
  classes.reserve(clear.size());
  for (const auto& [priority, time] : clear) classes.push_back({priority, tidy(time)});
  return classes;
}

void Timetable::add_up(Solution& solution) const {
  std::vector<double> costs;
  for (std::size_t index = 0; index < solution.figures.size(); ++index) {
    Figures& figures = solution.figures[index];
    figures.capacity = options_.capacity_of(index);
    add_up(solution.plan.routes[index], figures);
    costs.push_back(figures.cost);
  }
  solution.cost = sum_of(costs);
  solution.longest = costs.empty() ? 0 : *std::max_element(costs.begin(), costs.end());
  if (terms_.has_classes) solution.classes = clearances(solution);
}

}  // namespace arcwalk::fleet
