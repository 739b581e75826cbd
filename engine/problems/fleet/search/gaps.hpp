#pragma once

// The distances between spots, in memory that grows with their number and not with its square.
//
// Hub labels give any distance exactly. In front of them each spot has a row of slots, and a distance is
// kept in the slot that the other spot's last bits name. A search asks almost only for spots nearby, and
// those have near numbers, so they seldom want the same slot. A slot is one word, and is right whatever it
// holds, so threads share the rows without a lock.

#include <atomic>
#include <memory>

#include "graph/distances.hpp"
#include "problems/fleet/model/paths.hpp"

namespace arcwalk::fleet {

class Gaps {
 public:
  /// The distances from one spot, or those into it. kNoPath where there is none.
  class Row {
   public:
    Cost operator[](Spot other) const {
      std::atomic<std::uint64_t>& slot = slots_[other & mask_];
      const std::uint64_t tag = std::uint64_t{(other >> row_bits_) + 1} << kGapBits;
      const std::uint64_t gap = slot.load(std::memory_order_relaxed) ^ tag;
      if (gap < kGapsEnd) [[likely]]
        return static_cast<Cost>(gap);
      return gaps_->fill(slot, tag, other);
    }

   private:
    friend class Gaps;
    Row(const Gaps& gaps, std::size_t row)
        : gaps_(&gaps),
          slots_(gaps.slots_.get() + (row << gaps.row_bits_)),
          mask_((1U << gaps.row_bits_) - 1),
          row_bits_(gaps.row_bits_) {}

    const Gaps* gaps_;
    std::atomic<std::uint64_t>* slots_;
    std::uint32_t mask_;
    std::uint32_t row_bits_;
  };

  /// The instance must outlive it.
  Gaps(const Instance& instance, const DepotPaths& depot, Progress& progress);

  /// The spot may be neither kStart nor kFinish.
  Row from(Spot spot) const { return {*this, spot}; }
  Row into(Spot spot) const { return {*this, first_inward_row_ + spot}; }

  /// From kStart to kFinish it is 0: that vehicle stays at home.
  Cost between(Spot tail, Spot head) const { return tail == kStart ? from_start_[head] : from(tail)[head]; }

 private:
  /// A slot's low bits hold the distance. Above them is the other spot's number without its last bits,
  /// counted from 1, so that an empty slot belongs to none.
  static constexpr std::uint32_t kGapBits = 46;
  static constexpr std::uint64_t kGapsEnd = std::uint64_t{1} << kGapBits;

  Cost fill(std::atomic<std::uint64_t>& slot, std::uint64_t tag, Spot other) const;

  const Instance& instance_;
  Distances labels_;
  std::vector<Cost> from_start_;
  std::vector<Cost> to_finish_;
  std::uint32_t row_bits_ = 0;
  /// 0 where the way back is as long as the way there, so that one row serves for both.
  std::size_t first_inward_row_ = 0;
  std::unique_ptr<std::atomic<std::uint64_t>[]> slots_;
};

}  // namespace arcwalk::fleet
