#include "problems/fleet/table.hpp"

#include <algorithm>

#include "kit/widgets.hpp"
#include "problems/fleet/timeline.hpp"
#include "problems/fleet/words.hpp"

namespace arcwalk::ui {

std::optional<std::size_t> vehicles_table(const fleet::Solution& solution, const Request& request,
                                          std::span<const std::size_t> routes,
                                          std::optional<std::size_t> chosen) {
  using Cell = std::function<std::string(const fleet::Figures&)>;
  std::vector<std::string_view> headers{"No."};
  std::vector<Cell> cells;
  const auto add = [&](std::string_view header, Cell cell) {
    headers.push_back(header);
    cells.push_back(std::move(cell));
  };
  const Unit unit = solution.unit;
  const fleet::Figures& first = solution.figures[routes.front()];
  const bool is_length = unit == Unit::metres && !request.has(fleet::kTripCost) && first.turn_cost == 0;
  if (first.metres && unit != Unit::metres)
    add("Length", [](const fleet::Figures& own) { return quantity(own.metres.value_or(0), Unit::metres); });
  add(unit == Unit::seconds ? "Time"
      : is_length           ? "Length"
                            : "Cost",
      [&](const fleet::Figures& own) {
        return unit == Unit::none ? short_number(own.cost, 2) : quantity(own.cost, unit);
      });
  if (first.capacity)
    add("Load", [](const fleet::Figures& own) { return short_number(own.load, own.load < 100 ? 1 : 0); });
  if (!first.capacity)
    add("Serving", [&](const fleet::Figures& own) { return quantity(own.service_cost, unit); });
  if (request.has(fleet::kRefill))
    add("Trips", [](const fleet::Figures& own) { return std::to_string(own.trip_loads.size()); });
  if (std::any_of(solution.figures.begin(), solution.figures.end(),
                  [](const fleet::Figures& own) { return own.belief < 1; }))
    add("Belief", [](const fleet::Figures& own) { return fleet::belief_text(own.belief); });

  const auto cell = [&](std::size_t row, std::size_t column) {
    return column == 0 ? std::to_string(routes[row] + 1) : cells[column - 1](solution.figures[routes[row]]);
  };
  const auto selected =
      chosen ? static_cast<int>(std::find(routes.begin(), routes.end(), *chosen) - routes.begin()) : -1;
  Table content{headers, routes.size(), cell, selected};
  content.swatch = [&](std::size_t row) { return vehicle_color(routes[row]); };
  const int row = table("Vehicles", content);
  return row < 0 ? std::nullopt : std::optional(routes[row]);
}

}  // namespace arcwalk::ui
