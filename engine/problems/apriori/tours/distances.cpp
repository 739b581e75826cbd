#include "problems/apriori/tours/distances.hpp"

namespace arcwalk::apriori {
namespace {

constexpr auto kNoWay = static_cast<double>(kForbidden);

}  // namespace

DistanceRows::DistanceRows(const Distances& distances)
    : distances_(distances), to_hub_(distances.node_count()) {
  for (Column& column : to_hub_) column.fill(kNoWay);
}

void DistanceRows::set_sources(std::span<const NodeId> sources) {
  for (const NodeId source : sources_) {
    for (const std::uint32_t hub : distances_.leaving(source).hubs) to_hub_[hub].fill(kNoWay);
  }
  sources_.assign(sources.begin(), sources.end());
  for (std::size_t row = 0; row < sources.size(); ++row) {
    const HubLabel& label = distances_.leaving(sources[row]);
    for (std::size_t i = 0; i < label.hubs.size(); ++i) {
      to_hub_[label.hubs[i]][row] = static_cast<double>(label.distances[i]);
    }
  }
}

DistanceRows::Column DistanceRows::to(NodeId target) const {
  Column least;
  least.fill(kNoWay);
  const HubLabel& label = distances_.arriving(target);
  for (std::size_t i = 0; i < label.hubs.size(); ++i) {
    const Column& to_hub = to_hub_[label.hubs[i]];
    const auto onward = static_cast<double>(label.distances[i]);
#pragma GCC unroll 8
    for (std::size_t row = 0; row < kRows; ++row) least[row] = std::min(to_hub[row] + onward, least[row]);
  }
  return least;
}

DistanceCache::DistanceCache(const Distances& distances)
    : distances_(distances),
      stride_(distances.node_count() | 1U),
      slots_(static_cast<std::size_t>(std::min(stride_ * stride_, kMostSlots))) {}

void DistanceCache::fill(Slot& slot, NodeId from, NodeId to) {
  ++misses_;
  slot = {static_cast<std::uint32_t>((from * stride_ + to) / kMostSlots),
          static_cast<float>(distances_.between(from, to))};
}

}  // namespace arcwalk::apriori
