#pragma once

// The tasks near each task, along the streets and whatever their directions. A good plan joins a task almost
// only to these, so they are where the search looks.

#include "model/progress.hpp"
#include "problems/fleet/model/instance.hpp"

namespace arcwalk::fleet {

class Neighbours {
 public:
  /// `streets` is the network's own graph, and `lengths` has one for each of its edges.
  Neighbours(const Instance& instance, const Graph& streets, std::span<const Cost> lengths,
             Progress& progress);

  /// The nearest first, and those of its own class before all others.
  std::span<const TaskId> of(TaskId task) const { return std::span(nearest_).subspan(task * count_, count_); }
  /// The few with which it would share a border if another vehicle served them. That holds both ways.
  std::span<const TaskId> touching(TaskId task) const {
    return std::span(touching_).subspan(first_touching_[task],
                                        first_touching_[task + 1] - first_touching_[task]);
  }
  /// A task's length with the way to the next one, on average: what a small change to a plan costs.
  double typical_step() const { return typical_step_; }

 private:
  void find_touching(TaskId tasks);

  std::size_t count_;
  std::vector<TaskId> nearest_;
  std::vector<std::uint32_t> first_touching_;
  std::vector<TaskId> touching_;
  double typical_step_ = 0;
};

}  // namespace arcwalk::fleet
