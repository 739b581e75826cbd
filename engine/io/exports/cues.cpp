#include "io/exports/cues.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "model/geometry.hpp"
#include "model/numbers.hpp"

namespace arcwalk::io {
namespace {

constexpr double kDegreesPerRadian = 57.29577951308232;

bool is_on_ground(const Network& network) { return network.geographic && has_positions(network); }

Turn turn_between(const Network& network, Arc arriving, Arc leaving) {
  const double degrees = kDegreesPerRadian * turn_angle(arc_headings(network, arriving).arriving,
                                                        arc_headings(network, leaving).leaving);
  const bool left = degrees > 0;
  if (std::abs(degrees) < 20) return Turn::straight;
  if (std::abs(degrees) < 55) return left ? Turn::bear_left : Turn::bear_right;
  if (std::abs(degrees) < 130) return left ? Turn::left : Turn::right;
  return left ? Turn::sharp_left : Turn::sharp_right;
}

std::string street_of(const Edge& edge, std::size_t class_column) {
  if (!edge.details().name.empty() || edge.attribute(class_column).empty()) return edge.details().name;
  std::string street = "(";
  street.append(edge.attribute(class_column)).append(")");
  std::replace(street.begin(), street.end(), '_', ' ');
  return street;
}

std::vector<std::uint32_t> degrees_of(const Network& network) {
  std::vector<std::uint32_t> degrees(network.nodes.size());
  for (const Edge& edge : network.edges) {
    ++degrees[edge.from];
    ++degrees[edge.to];
  }
  return degrees;
}

}  // namespace

std::string_view to_string(Turn turn) {
  constexpr std::array<std::string_view, 11> kWords{"Start",      "Go straight", "Bear left",  "Turn left",
                                                    "Sharp left", "Bear right",  "Turn right", "Sharp right",
                                                    "Turn back",  "Go on",       "Finish"};
  return kWords[static_cast<std::size_t>(turn)];
}

Unit cue_unit(const Network& network) { return is_on_ground(network) ? Unit::metres : network.unit; }

std::vector<Cue> cues_of(const Network& network, const PlanToWrite& content, std::size_t index) {
  const Route& route = content.plan.routes[index];
  const auto refills_after = [&](std::size_t steps) {
    return content.is_fleet() && content.vehicles[index].refills_after(steps);
  };
  const bool placed = has_positions(network);
  const bool on_ground = is_on_ground(network);
  const std::vector<std::uint32_t> degrees = degrees_of(network);
  const std::vector<std::string>& names = network.attribute_names;
  const std::size_t class_column = std::find(names.begin(), names.end(), "highway") - names.begin();
  const std::vector<Arc> arcs = route.walk().arcs;
  std::vector<Cue> cues;
  Sum total;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    Cue cue{Turn::start, street_of(network.edges[arcs[i].edge()], class_column), network.tail(arcs[i])};
    if (i > 0) {
      cue.turn = arcs[i] == arcs[i - 1].flipped() ? Turn::back
                 : placed                         ? turn_between(network, arcs[i - 1], arcs[i])
                                                  : Turn::unknown;
    }
    // Without streets to follow, a person goes by the nodes, so each needs its cue.
    const bool same_street =
        i > 0 && cue.street == cues.back().street && (network.is_map || !cue.street.empty());
    const bool no_choice = cue.turn != Turn::back && degrees[cue.from] == 2;
    cue.before = total.value();
    cue.serves = content.is_fleet() && route.steps[i].serves;
    cue.refills = refills_after(i);
    const bool same_work = i > 0 && cue.serves == cues.back().serves && !cue.refills;
    if (!same_street || !same_work || !(cue.turn == Turn::straight || no_choice))
      cues.push_back(std::move(cue));
    const double distance =
        on_ground ? line_length(arc_line(network, arcs[i]), true) : content.step_cost(index, i);
    cues.back().to = network.head(arcs[i]);
    cues.back().distance += distance;
    total += distance;
  }
  const NodeId end = cues.empty() ? route.start : cues.back().to;
  cues.push_back({Turn::finish, "", end, end, 0, total.value(), false, refills_after(arcs.size())});
  return cues;
}

}  // namespace arcwalk::io
