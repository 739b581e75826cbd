#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "graph/join/core.hpp"

namespace arcwalk::join {

/// The time at which an arc becomes tight or, without an arc, at which an inner set's value reaches 0.
struct Event {
  Cost time = 0;
  /// The arc's tail, or the set.
  std::uint32_t subject = 0;
  ArcId arc = kNone;
};

/// Events in order of time, and ties first in, first out, so that a search spreads evenly through them.
///
/// This is a radix heap: an event waits in the bucket of the highest bit in which its time differs from
/// the last one taken out. Most events never come out, and putting one in takes no branch.
class EventQueue {
 public:
  EventQueue() : entries_(2 * kBuckets) {
    for (std::uint32_t bucket = 0; bucket < kBuckets; ++bucket) last_[bucket] = bucket;
  }

  void clear() {
    while (filled_ != 0) empty_bucket(std::countr_zero(filled_));
    count_ = kBuckets;
    time_ = 0;
  }

  bool empty() const { return (filled_ & ~bit(kUnwanted)) == 0; }

  /// Does nothing unless `wanted`. The event must not be earlier than the last one taken out.
  void push_if(bool wanted, const Event& event) {
    if (count_ == entries_.size()) entries_.resize(2 * entries_.size());
    entries_[count_].event = event;
    append(bucket_for(event.time) | (kUnwanted * (wanted ? 0 : 1)), count_);
    last_[kUnwanted] = kUnwanted;
    count_ += wanted;
  }

  Event pop() {
    int bucket = std::countr_zero(filled_);
    if (bucket != 0 && entries_[bucket].next != last_[bucket]) {
      spread(bucket);
      bucket = 0;
    }
    const std::uint32_t first = entries_[bucket].next;
    entries_[bucket].next = entries_[first].next;
    if (first == last_[bucket]) empty_bucket(bucket);
    time_ = entries_[first].event.time;
    return entries_[first].event;
  }

 private:
  static constexpr std::uint32_t kBuckets = 64;
  /// No time has bits this high, so this bucket is free to take what is not wanted, and forget it.
  static constexpr std::uint32_t kUnwanted = kBuckets - 1;

  /// The first `kBuckets` entries are the heads of the buckets' lists.
  struct Entry {
    Event event;
    std::uint32_t next = 0;
  };

  static std::uint64_t bit(std::uint32_t bucket) { return std::uint64_t{1} << bucket; }

  std::uint32_t bucket_for(Cost time) const {
    return 63 - std::countl_zero(static_cast<std::uint64_t>(time ^ time_) << 1 | 1);
  }

  void append(std::uint32_t bucket, std::uint32_t entry) {
    entries_[last_[bucket]].next = entry;
    last_[bucket] = entry;
    filled_ |= bit(bucket);
  }

  void empty_bucket(std::uint32_t bucket) {
    last_[bucket] = bucket;
    filled_ &= ~bit(bucket);
  }

  /// Moves the time on to the earliest in a bucket, whose events then all belong in lower ones.
  void spread(std::uint32_t bucket) {
    const std::uint32_t last = last_[bucket];
    time_ = entries_[last].event.time;
    for (std::uint32_t entry = entries_[bucket].next; entry != last; entry = entries_[entry].next) {
      time_ = std::min(time_, entries_[entry].event.time);
    }
    empty_bucket(bucket);
    for (std::uint32_t entry = bucket, next = entries_[bucket].next; entry != last;) {
      entry = next;
      next = entries_[entry].next;
      append(bucket_for(entries_[entry].event.time), entry);
    }
  }

  std::vector<Entry> entries_;
  std::uint32_t count_ = kBuckets;
  std::array<std::uint32_t, kBuckets> last_{};
  /// A bit for each bucket that is not empty.
  std::uint64_t filled_ = 0;
  Cost time_ = 0;
};

}  // namespace arcwalk::join
