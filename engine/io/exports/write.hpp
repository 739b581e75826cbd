#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arcwalk/file.hpp"
#include "model/criterion.hpp"
#include "model/plan.hpp"

namespace arcwalk::io {

/// What is known of a fleet's route beyond its steps.
struct VehicleFacts {
  /// From 1.
  std::size_t number = 1;
  std::string summary;
  double cost = 0;
  double load = 0;
  /// With the turns, the service weights and the loading.
  std::vector<double> step_costs;
  /// For each call at a refill node, the number of steps before it.
  std::vector<std::uint32_t> refills;

  bool refills_after(std::size_t steps) const {
    return std::binary_search(refills.begin(), refills.end(), steps);
  }
};

/// A plan with what its writers need beside the network.
struct PlanToWrite {
  const Plan& plan;
  /// What a pass of each arc costs, in the network's unit.
  ArcWeights weights;
  /// The answer in a sentence, for formats that have a description.
  std::string summary;
  /// Cuts each route of a GPX file into stages of about this many metres.
  std::optional<double> stage_metres;
  /// For a fleet, one for each route. Its files tell serving from passing.
  std::vector<VehicleFacts> vehicles;
  /// What happens at a refill node.
  std::string_view refill_word = "Refill";

  bool is_fleet() const { return !vehicles.empty(); }
  bool numbers_routes() const { return plan.routes.size() > 1 || is_fleet(); }
  std::size_t number_of(std::size_t route) const { return is_fleet() ? vehicles[route].number : route + 1; }
  const std::string& summary_of(std::size_t route) const {
    return is_fleet() ? vehicles[route].summary : summary;
  }
  double step_cost(std::size_t route, std::size_t step) const {
    return is_fleet() ? vehicles[route].step_costs[step] : weights[plan.routes[route].steps[step].arc.index];
  }
  double cost_of(std::size_t route) const {
    return is_fleet() ? vehicles[route].cost : total_weight(weights, plan.routes[route].walk().arcs);
  }
};

/// A file, and what its format could not hold, as sentences.
struct Export {
  File file;
  std::vector<std::string> losses;
};

/// The endings of the formats that `write_network` knows.
std::vector<std::string_view> network_formats();

/// True when a file's name ends in `extension`, in either case.
bool has_extension(std::string_view name, std::string_view extension);

/// The network in the format that `name`'s extension asks for.
/// Throws bad_usage, listing the extensions, when it asks for none.
Export write_network(const Network& network, std::string_view name);

/// The plan in the format that `name`'s extension asks for. Throws bad_usage as `write_network` does, and
/// bad_input when the format needs longitudes and latitudes that the network lacks.
Export write_plan(const Network& network, const PlanToWrite& content, std::string_view name);

/// Throws what `write_plan` would for every plan of this network, so that no search is spent on it.
void check_plan_format(const Network& network, std::string_view name);

}  // namespace arcwalk::io
