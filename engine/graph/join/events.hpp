#pragma once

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

/// Events in order of time. Those due at once come first in, first out, so that a search spreads
/// evenly through ties. The heap is written out because the standard one orders ties differently from
/// one library to another, and the join must be the same everywhere.
class EventQueue {
 public:
  void clear() {
    due_.clear();
    next_due_ = 0;
    heap_.clear();
  }

  bool empty() const { return next_due_ == due_.size() && heap_.empty(); }

  void push(const Event& event, Cost now) {
    if (event.time == now) {
      due_.push_back(event);
    } else {
      heap_.emplace_back();
      sift_up(heap_.size() - 1, event);
    }
  }

  Event pop() {
    if (next_due_ < due_.size()) return due_[next_due_++];
    const Event first = heap_.front();
    const std::size_t last = heap_.size() - 1;
    std::size_t hole = 0;
    for (std::size_t child = 1; child < last; child = 2 * hole + 1) {
      child += heap_[child + 1].time < heap_[child].time ? 1 : 0;
      heap_[hole] = heap_[child];
      hole = child;
    }
    sift_up(hole, heap_[last]);
    heap_.pop_back();
    return first;
  }

 private:
  void sift_up(std::size_t hole, Event event) {
    for (; hole > 0 && event.time < heap_[(hole - 1) / 2].time; hole = (hole - 1) / 2) {
      heap_[hole] = heap_[(hole - 1) / 2];
    }
    heap_[hole] = event;
  }

  std::vector<Event> due_;
  std::size_t next_due_ = 0;
  std::vector<Event> heap_;
};

}  // namespace arcwalk::join
