#include "problems/fleet/problem.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace arcwalk::fleet {

const arcwalk::Problem& problem() {
  static const Problem kProblem;
  return kProblem;
}

Problem::Info Problem::info() const {
  return {.name = "fleet",
          .verb = Options::kVerb,
          .help = "Share the streets among vehicles, within their capacities and shifts",
          .example = "town.osm --vehicles 4 --balance --out routes.zip",
          .formats = ".zip .csv .tsv .gpx .geojson .gpkg .kml .cues.csv .html",
          .keeps_turn_rules = true};
}

std::vector<double> Problem::merit(const Request& request, const arcwalk::Solution& solution) const {
  const auto& own = dynamic_cast<const Solution&>(solution);
  return {request.get(kBalance) ? own.longest : 0, own.cost};
}

std::optional<std::size_t> Options::most_vehicles() const {
  if (vehicles) return static_cast<std::size_t>(*vehicles);
  return capacity.size() > 1 ? std::optional(capacity.size()) : std::nullopt;
}

bool Options::has_unlike_vehicles() const {
  return std::adjacent_find(capacity.begin(), capacity.end(), std::not_equal_to<>()) != capacity.end();
}

std::optional<double> Options::capacity_of(std::size_t vehicle) const {
  if (capacity.empty()) return std::nullopt;
  return capacity[std::min(vehicle, capacity.size() - 1)];
}

void Options::check() const {
  const auto refuse = [](const std::string& message) { throw Error(ErrorCode::bad_usage, message); };
  turning.check();
  for (const double amount : capacity) {
    if (amount >= 0 && std::isfinite(amount)) continue;
    throw Error(ErrorCode::bad_input, "--capacity is " + short_number(amount) +
                                          ". A capacity is 0 or more, in the unit of the demands.");
  }
  if (capacity.size() > 1 && most_vehicles() != capacity.size()) {
    refuse(
        fmt::format("--capacity has {} numbers, and --vehicles is {}. Give one capacity for all, or one for "
                    "each vehicle.",
                    capacity.size(), *most_vehicles()));
  }
  if (depot == "any")
    refuse("A fleet's routes all start at one depot, so it cannot be \"any\". Name a node.");
  if (!refill.empty() && capacity.empty() && !tips)
    refuse("--refill gives a vehicle its capacity back, and it has none. Add --capacity.");
  if (tips && refill.empty()) refuse("--tips says what the --refill nodes are. Name them, or leave it out.");
  if (heuristic && has_unlike_vehicles())
    refuse("The textbook methods take one capacity for all vehicles. Give one, or leave out --heuristic.");
}

}  // namespace arcwalk::fleet
