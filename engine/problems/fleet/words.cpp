#include "problems/fleet/words.hpp"

#include <fmt/core.h>

namespace arcwalk::fleet {

std::string vehicle_name(std::size_t route) { return "Vehicle " + std::to_string(route + 1); }

std::string class_name(const Options& options, std::uint32_t priority) {
  if (options.classes != "road") return "class " + std::to_string(priority);
  return priority == 1 ? "main roads" : priority == 2 ? "through roads" : "side streets";
}

std::string belief_text(double belief) { return short_number(std::floor(belief * 1000 + 1e-6) / 1000); }

std::string figures_in_words(const Route& route, const Figures& figures, Unit unit) {
  if (route.steps.empty()) return "stays at home.";
  std::string words = fmt::format("{}, serving {}", quantity(figures.cost, unit),
                                  count_of(route.serving_steps().size(), "street"));
  const std::size_t trips = figures.trip_loads.size();
  if (figures.capacity && trips > 1) {
    words += fmt::format(" with a load of {} in {} trips", short_number(figures.load, 2), trips);
  } else if (figures.capacity) {
    words += fmt::format(" with a load of {} of {}", short_number(figures.load, 2),
                         short_number(*figures.capacity, 2));
  }
  return words + (figures.belief < 1 ? ", with a belief of " + belief_text(figures.belief) + "." : ".");
}

}  // namespace arcwalk::fleet
