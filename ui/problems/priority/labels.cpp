#include "problems/priority/labels.hpp"

#include <algorithm>

#include "problems/controls.hpp"

namespace arcwalk::ui {

Color priority_color(std::size_t rank) {
  // The series without its green, which is the depot's, and with like hues far apart.
  constexpr std::size_t kSeries[] = {0, 1, 3, 6, 4, 5};
  return series_color(kSeries[rank % std::size(kSeries)]);
}

PlaceLabels::PlaceLabels(const Network& network, const std::vector<std::string>& names) {
  if (!network.is_map) return;
  for (const std::string& name : names) {
    const NodeId node = find_node(network, name);
    const auto street = std::find_if(network.edges.begin(), network.edges.end(), [&](const Edge& edge) {
      return (edge.from == node || edge.to == node) && !edge.details().name.empty();
    });
    if (street != network.edges.end()) streets_[name] = street->details().name;
  }
}

std::string PlaceLabels::of(const std::string& name) const {
  const auto found = streets_.find(name);
  return found == streets_.end() ? name : found->second;
}

}  // namespace arcwalk::ui
