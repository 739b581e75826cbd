#include "model/owed.hpp"

#include <algorithm>
#include <charconv>

namespace arcwalk {
namespace {

constexpr int kMostPasses = 100;

std::uint8_t passes_in(const Network& network, EdgeId edge, std::size_t column) {
  const std::string_view cell = network.edges[edge].attribute(column);
  if (cell.empty()) return 1;
  int passes = -1;
  const char* const end = std::from_chars(cell.data(), cell.data() + cell.size(), passes).ptr;
  // A spreadsheet or a GIS may write 2 as 2.0, or as 2,00.
  const std::string_view rest = cell.substr(static_cast<std::size_t>(end - cell.data()));
  const bool is_whole = rest.empty() || ((rest[0] == '.' || rest[0] == ',') && rest != ",000" &&
                                         rest.find_first_not_of('0', 1) == std::string_view::npos);
  if (is_whole && passes >= 0 && passes <= kMostPasses) return static_cast<std::uint8_t>(passes);
  throw edge_error(network, edge,
                   "has " + in_quotes(cell) +
                       " as its passes. Write a whole number from 0 to 100, or rename the "
                       "column if it means something else.");
}

}  // namespace

Owed::Owed(const std::vector<bool>& required) : has_sides_(required.size()), passes_(2 * required.size()) {
  for (EdgeId edge = 0; edge < required.size(); ++edge) passes_[2 * edge] = required[edge] ? 1 : 0;
}

Owed::Owed(const Network& network, bool both_sides) : Owed(required_edges_of(network)) {
  const std::optional<std::size_t> column = column_called(network, "passes");
  for (EdgeId edge = 0; edge < edge_count(); ++edge) {
    if (passes_[2 * edge] == 0) continue;
    if (column) passes_[2 * edge] = passes_in(network, edge, *column);
    has_sides_[edge] = both_sides && !network.edges[edge].oneway;
    if (has_sides_[edge]) passes_[2 * edge + 1] = passes_[2 * edge];
  }
}

bool Owed::is_paid() const {
  return std::all_of(passes_.begin(), passes_.end(), [](std::uint8_t passes) { return passes == 0; });
}

void Owed::forgive(std::span<const EdgeId> edges) {
  for (const EdgeId edge : edges) passes_[2 * edge] = passes_[2 * edge + 1] = 0;
}

bool Owed::pay(Arc arc) {
  if (passes_[slot(arc)] == 0) return false;
  --passes_[slot(arc)];
  return true;
}

std::optional<std::size_t> column_called(const Network& network, std::string_view name) {
  for (std::size_t column = 0; column < network.attribute_names.size(); ++column) {
    const std::string& heading = network.attribute_names[column];
    if (heading.size() == name.size() && edit_distance(heading, name) == 0) return column;
  }
  return std::nullopt;
}

}  // namespace arcwalk
