#include "problems/fleet/bound/bounds.hpp"

#include "problems/fleet/bound/cuts.hpp"
#include "problems/fleet/bound/rings.hpp"

namespace arcwalk::fleet {
namespace {

/// A larger network's first relaxations take longer than all the time that they get.
constexpr double kEdgesCutInASecond = 3'000;

/// The routes together are a closed walk, which weighs as they cost but for the service weights.
double with_service_weights(const Setup& setup, double postman_weight) {
  const ArcWeights& weights = setup.streets.weights;
  for (const Task& task : std::span(setup.instance.tasks).first(setup.instance.task_count())) {
    const Arc along = Arc::along(task.edge);
    if (!setup.terms.duties[task.edge].service_weight) continue;
    const double back = setup.network.passable(along.flipped()) ? weights[along.flipped().index] : 0;
    postman_weight += setup.service_weight_of(along) - std::max(weights[along.index], back);
  }
  return postman_weight;
}

}  // namespace

Bounds::Bounds(const Setup& setup, double postman_weight, Progress& progress)
    : setup_(setup), crossings_(setup), limits_(setup.limits) {
  const Instance& instance = setup.instance;
  total_ = bound_by_rings(crossings_, limits_, progress);
  const double weight =
      with_service_weights(setup, postman_weight) +
      setup.options.trip_cost.value_or(0) * static_cast<double>(crossings_.fewest_trips(limits_));
  if (postman_weight > 0 && weight > 0 && !instance.cost_units.has_ceiling())
    total_ = std::max(total_, instance.cost_units.total_below(weight));
  longest_trip_ = longest_round_trip(instance);
  // Each arc on the way there and back may have been rounded up.
  if (!instance.cost_units.is_exact())
    longest_trip_ -= std::min<Cost>(longest_trip_, 3 * Cost{instance.graph.node_count()} + 2);
}

Cost Bounds::longest() const {
  const auto vehicles = static_cast<Cost>(limits_.vehicles);
  return std::max(longest_trip_, vehicles == 0 ? 0 : (total_ + vehicles - 1) / vehicles);
}

void Bounds::hold_longest(Cost longest, Progress& progress) {
  if (longest >= limits_.shift) return;
  limits_.shift = longest;
  total_ = std::max(total_, bound_by_rings(crossings_, limits_, progress));
}

void Bounds::raise_by_cuts(Cost best, double seconds, Progress& progress) {
  if (total_ >= best || crossings_.graph().edge_count() > kEdgesCutInASecond * std::sqrt(seconds)) return;
  total_ = std::max(total_, bound_by_cuts(crossings_, limits_, best, seconds, progress));
}

std::size_t Bounds::fewest_vehicles_by_load() const {
  return setup_.instance.has_refills() ? 1 : static_cast<std::size_t>(crossings_.fewest_trips(limits_));
}

std::size_t Bounds::fewest_vehicles_by_work() const {
  const Cost shift = setup_.limits.shift;
  return shift == 0 ? 1 : static_cast<std::size_t>((total_ + shift - 1) / shift);
}

}  // namespace arcwalk::fleet
