#include "problems/fleet/refusal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lesson/words.hpp"
#include "model/numbers.hpp"

namespace arcwalk::fleet {
namespace {

/// The edges of the tasks that fail a test, in order.
template <class Test>
std::vector<EdgeId> edges_that(const Instance& instance, Test fails) {
  std::vector<EdgeId> edges;
  for (TaskId task = 0; task < instance.task_count(); ++task) {
    if (fails(task)) edges.push_back(instance.tasks[task].edge);
  }
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

void give_up(Setup& setup, std::span<const EdgeId> edges, const route::Obstacle& obstacle) {
  route::leave_out(setup.network, setup.options, edges, obstacle, setup.streets);
  setup.terms.owed.forgive(edges);
}

/// A map nearly always has a few outlying streets, which go with a warning. A limit that would drop most of
/// it is likelier a slip, such as kilometres for metres.
void give_up_for_limit(Setup& setup, std::span<const EdgeId> edges, EdgeId worst, const std::string& cause,
                       const std::string& fault, const std::string& remedy) {
  const Network& network = setup.network;
  const std::vector<bool>& required = setup.streets.problem.required;
  const bool are_few = std::cmp_less(2 * edges.size(), std::count(required.begin(), required.end(), true));
  if (setup.options.reachable || (network.is_map && are_few))
    return give_up(setup, edges, {"vehicle", cause, "", " " + remedy + ", to cover them.", true});
  const std::string_view noun = network.is_map ? "street" : "edge";
  const std::string others =
      edges.size() == 1 ? "" : fmt::format(" It is the worst of {}.", count_of(edges.size(), noun));
  const Error placed =
      input_error(network.source, network.edges[worst].line,
                  fmt::format("no plan exists, as {} {} {}.{} {}, or use --reachable to cover the rest.",
                              noun, edge_label(network, worst), fault, others, remedy));
  Error error(ErrorCode::no_solution, placed.what(), placed.line());
  error.add_warnings(setup.terms.warnings);
  throw Error(error);
}

/// Rounded up in its last digit, so that it will do as a limit when it is typed in.
std::string at_least(double amount) {
  const double step = 1 / power_of_ten_within(1e7 / std::max(amount, 1e-9));
  return exact_number(tidy(std::ceil(amount / step * (1 - 1e-14)) * step));
}

bool leave_out_unreached(Setup& setup) {
  const Instance& instance = setup.instance;
  const std::vector<EdgeId> edges = edges_that(
      instance, [&](TaskId task) { return instance.tasks[task].first_way == instance.tasks[task].end_way; });
  if (edges.empty()) return false;
  const std::string advice =
      setup.options.both_sides
          ? " With --both-sides, a street counts only if both its directions can be covered."
          : "";
  give_up(setup, edges,
          {"legal route", "the turn rules leave no way there and home", "Allow more turns", advice, true});
  return true;
}

bool leave_out_heavy(Setup& setup) {
  const Instance& instance = setup.instance;
  const Cost capacity = setup.limits.greatest_capacity();
  const std::vector<EdgeId> edges =
      edges_that(instance, [&](TaskId task) { return instance.tasks[task].demand > capacity; });
  if (edges.empty()) return false;
  const EdgeId worst = *std::max_element(edges.begin(), edges.end(), [&](EdgeId a, EdgeId b) {
    return setup.demand_of(a) < setup.demand_of(b);
  });
  const std::vector<double>& given = setup.options.capacity;
  give_up_for_limit(setup, edges, worst, "the demand is above the capacity",
                    fmt::format("is too heavy: its demand is {}, and no vehicle carries more than {}",
                                short_number(setup.demand_of(worst), 3),
                                short_number(*std::max_element(given.begin(), given.end()))),
                    "Raise --capacity to " + at_least(setup.demand_of(worst)));
  return true;
}

bool leave_out_far(Setup& setup) {
  if (!setup.options.shift) return false;
  const Instance& instance = setup.instance;
  const std::vector<Cost> trips = least_round_trips(instance);
  const std::vector<EdgeId> edges =
      edges_that(instance, [&](TaskId task) { return trips[task] > setup.limits.shift; });
  if (edges.empty()) return false;
  const auto worst = std::max_element(trips.begin(), trips.end());
  const double needed = instance.cost_units.value(*worst);
  const Unit unit = setup.network.unit;
  give_up_for_limit(setup, edges, instance.tasks[worst - trips.begin()].edge,
                    "the way there and back is longer than the shift",
                    fmt::format("is too far: to serve it from {} and return takes {}, and the shift is {}",
                                setup.network.nodes[setup.depot()].name, quantity(needed, unit),
                                quantity(*setup.options.shift, unit)),
                    "Raise --shift to " + at_least(needed) +
                        (unit == Unit::metres    ? " (in metres)"
                         : unit == Unit::seconds ? " (in seconds)"
                                                 : ""));
  return true;
}

double total_demand(const Setup& setup) {
  Sum demand;
  for (const Task& task : std::span(setup.instance.tasks).first(setup.instance.task_count()))
    demand += setup.demand_of(task.edge);
  return tidy(demand.value());
}

std::string verdict_on(const Setup& setup, const Shortage& shortage) {
  const Options& options = setup.options;
  const std::size_t vehicles = setup.limits.vehicles;
  const std::string fleet = vehicles == 0 ? "" : " for " + count_of(vehicles, "vehicle");
  if (vehicles != 0 && shortage.fewest_by_load > vehicles &&
      shortage.fewest_by_load >= shortage.fewest_by_work) {
    double carried = 0;
    for (std::size_t vehicle = 0; vehicle < vehicles; ++vehicle)
      carried += options.capacity_of(vehicle).value_or(0);
    return fmt::format("No plan exists{}: the demand is {} in all, and the fleet carries {}{}.{}", fleet,
                       short_number(total_demand(setup), 3), short_number(carried),
                       carried < total_demand(setup) ? "" : ", but no street's demand can be split",
                       setup.limits.are_alike()
                           ? fmt::format(" That needs at least {} vehicles.", shortage.fewest_by_load)
                           : "");
  }
  if (vehicles != 0 && shortage.fewest_by_work > vehicles) {
    return fmt::format("No plan exists{}: in shifts of {}, the streets need at least {} vehicles.", fleet,
                       quantity(options.shift.value_or(0), setup.network.unit), shortage.fewest_by_work);
  }
  if (shortage.is_exhausted)
    return fmt::format("No plan exists{}: every way to share the streets breaks a limit or a rule.", fleet);
  if (options.heuristic)
    return fmt::format(
        "This method found no plan{}, though one may exist. Leave out --heuristic to search for it.", fleet);
  return fmt::format("No plan was found{}, though one may exist. A longer --time-limit may find it.", fleet);
}

}  // namespace

bool leave_out_impossible(Setup& setup) {
  return leave_out_unreached(setup) || leave_out_heavy(setup) || leave_out_far(setup);
}

Error no_plan(const Setup& setup, const Shortage& shortage) {
  const Options& options = setup.options;
  std::string message = verdict_on(setup, shortage);
  if (shortage.enough != 0 && options.capacity.size() > 1) {
    const std::size_t more = shortage.enough - setup.limits.vehicles;
    message += fmt::format(" There is one with {} of the largest kind: add to --capacity.",
                           count_of(more, "more vehicle"));
  } else if (shortage.enough != 0) {
    message += fmt::format(" There is one with {0}: raise --vehicles to {0}.", shortage.enough);
  }
  std::vector<std::string> remedies;
  if (!options.capacity.empty()) remedies.emplace_back("raise --capacity");
  if (!options.capacity.empty() && options.refill.empty()) remedies.emplace_back("name nodes with --refill");
  if (options.shift) remedies.emplace_back("raise --shift");
  if (remedies.empty()) remedies.emplace_back("allow more turns");
  message +=
      fmt::format(" You can {}{}.", shortage.enough != 0 ? "also " : "", lesson::joined(remedies, ", or "));
  Error error(ErrorCode::no_solution, message);
  error.add_warnings(setup.streets.warnings);
  return error;
}

}  // namespace arcwalk::fleet
