#include "problems/route/turns.hpp"

#include <cmath>
#include <memory>

#include "model/geometry.hpp"

namespace arcwalk {
namespace {

struct Junctions {
  /// The direction in which each arc leaves its tail, in 256ths of a turn. Rounding it keeps the choice
  /// of route clear of the last digits of atan2, which differ between platforms.
  std::vector<std::uint8_t> heading;
  std::vector<TurnRestriction> restrictions;
  RestrictionIndex index;

  int cost(Arc arriving, Arc leaving) const {
    for (const std::uint32_t i : index.after(arriving)) {
      const TurnRestriction& rule = restrictions[i];
      if (rule.edges.size() == 2 && (rule.edges.back() == leaving.edge()) != rule.only) return 2 * kUTurnCost;
    }
    if (leaving == arriving.flipped()) return kUTurnCost;
    const int apart = static_cast<std::uint8_t>(heading[leaving.index] - heading[arriving.flipped().index]);
    return std::abs(apart - 128);
  }
};

std::uint8_t in_256ths(double radians) {
  constexpr double kStepsPerRadian = 40.74366543152520595683;
  return static_cast<std::uint8_t>(std::lround(radians * kStepsPerRadian) & 0xFF);
}

}  // namespace

TurnCost turn_cost_of(const Network& network) {
  if (!has_positions(network)) return {};
  auto junctions =
      std::make_shared<Junctions>(Junctions{{}, network.turn_restrictions, RestrictionIndex(network)});
  junctions->heading.reserve(2 * network.edges.size());
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    const Headings headings = arc_headings(network, Arc::along(edge));
    junctions->heading.push_back(in_256ths(headings.leaving));
    junctions->heading.push_back(in_256ths(headings.arriving) ^ 128U);
  }
  return [junctions](Arc arriving, Arc leaving) { return junctions->cost(arriving, leaving); };
}

}  // namespace arcwalk
