#include "problems/fleet/search/gaps.hpp"

#include <algorithm>

namespace arcwalk::fleet {
namespace {

/// A row has at most 1,024 slots, and fewer where all the rows would pass 100 MB, but never below 64.
constexpr std::uint32_t kMostRowBits = 10;
constexpr std::uint32_t kFewestRowBits = 6;
constexpr std::size_t kUsualSlots = 12'500'000;

}  // namespace

Gaps::Gaps(const Instance& instance, const DepotPaths& depot, Progress& progress)
    : instance_(instance), labels_(instance.graph, instance.costs, progress), from_start_(2), to_finish_(2) {
  const std::size_t spots = instance.places.size();
  for (const NodeId place : std::span(instance.places).subspan(2)) {
    from_start_.push_back(std::min(depot.out_to(place), kNoPath));
    to_finish_.push_back(std::min(depot.home_from(place), kNoPath));
  }
  first_inward_row_ = labels_.symmetric() ? 0 : spots;
  const std::size_t rows = spots + first_inward_row_;
  while (row_bits_ < kMostRowBits && (std::size_t{1} << row_bits_) < spots) ++row_bits_;
  while (row_bits_ > kFewestRowBits && (rows << row_bits_) > kUsualSlots) --row_bits_;
  slots_ = std::make_unique<std::atomic<std::uint64_t>[]>(rows << row_bits_);
}

[[gnu::noinline]] Cost Gaps::fill(std::atomic<std::uint64_t>& slot, std::uint64_t tag, Spot other) const {
  const std::size_t row = static_cast<std::size_t>(&slot - slots_.get()) >> row_bits_;
  const bool is_inward = row >= instance_.places.size();
  const auto own = static_cast<Spot>(is_inward ? row - first_inward_row_ : row);
  const NodeId here = instance_.places[own];
  const NodeId there = instance_.places[other];
  const Cost gap =
      other == kStart ? from_start_[own]
      : other == kFinish
          ? to_finish_[own]
          : std::min(is_inward ? labels_.between(there, here) : labels_.between(here, there), kNoPath);
  slot.store(tag ^ static_cast<std::uint64_t>(gap), std::memory_order_relaxed);
  return gap;
}

}  // namespace arcwalk::fleet
