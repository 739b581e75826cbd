#pragma once

#include <algorithm>

#include "model/random.hpp"
#include "problems/fleet/model/instance.hpp"

namespace arcwalk::fleet {

/// Draws the tasks of some tours at random, but stays for a while in one neighbourhood, whose distances are
/// then in the processor's cache.
class Focus {
 public:
  void reset(const Instance& instance, const Tours& tours) {
    std::vector<bool> is_present(instance.tasks.size());
    for (const Tour& tour : tours) {
      for (const WayId way : tour.ways) is_present[instance.ways[way].task] = true;
    }
    tasks_.clear();
    for (TaskId task = 0; task < instance.task_count(); ++task) {
      if (is_present[task]) tasks_.push_back(task);
    }
    draws_left_ = 0;
  }

  std::size_t size() const { return tasks_.size(); }

  /// There must be a task.
  TaskId draw(Random& random) {
    if (draws_left_-- == 0) {
      first_ = random.below(tasks_.size());
      draws_left_ = tasks_.size() < kFewestTasks ? 0 : kDrawsInOnePlace;
    }
    const std::size_t place = first_ + random.below(std::min(tasks_.size(), kTasksInOnePlace));
    return tasks_[place < tasks_.size() ? place : place - tasks_.size()];
  }

 private:
  /// With fewer, all distances are in the cache anyway.
  static constexpr std::size_t kFewestTasks = 500;
  static constexpr std::size_t kTasksInOnePlace = 32;
  static constexpr std::size_t kDrawsInOnePlace = 100;

  /// By their numbers, which is by locality.
  std::vector<TaskId> tasks_;
  std::size_t first_ = 0;
  std::size_t draws_left_ = 0;
};

}  // namespace arcwalk::fleet
