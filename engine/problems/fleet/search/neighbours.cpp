#include "problems/fleet/search/neighbours.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "graph/shortest_paths.hpp"

namespace arcwalk::fleet {
namespace {

constexpr std::size_t kMostNeighbours = 64;
constexpr std::size_t kTouching = 3;
/// The search for a rare class gives up after so many tasks of others.
constexpr std::size_t kMostOfOtherClasses = 1'500;

class NeighbourFinder {
 public:
  NeighbourFinder(const Instance& instance, const Graph& streets, std::span<const Cost> lengths)
      : instance_(instance),
        streets_(streets),
        tasks_at_(streets.node_count()),
        met_by_(instance.task_count(), kNoEdge) {
    for (const Cost length : lengths) costs_.insert(costs_.end(), 2, length);
    for (TaskId task = 0; task < instance.task_count(); ++task) {
      const Ends ends = streets.ends(instance.tasks[task].edge);
      tasks_at_[ends.from].push_back(task);
      tasks_at_[ends.to].push_back(task);
    }
    search_.emplace(streets, costs_);
  }

  /// Appends `count` neighbours, and gives the distance to the second.
  Cost find(TaskId task, std::size_t count, std::vector<TaskId>& nearest) {
    const Ends ends = streets_.ends(instance_.tasks[task].edge);
    search_->clear();
    search_->add_source(ends.from);
    search_->add_source(ends.to);
    met_by_[task] = task;
    alike_.clear();
    others_.clear();
    Cost second = 0;
    for (NodeId node = search_->settle_next(); node != kNoNode; node = search_->settle_next()) {
      if (alike_.size() < 2) second = search_->distance(node);
      meet(task, node, count);
      if (alike_.size() >= count || others_.size() >= kMostOfOtherClasses) break;
    }
    const bool is_lonely = alike_.size() < 2;
    alike_.insert(alike_.end(), others_.begin(), others_.end());
    alike_.resize(count, task);
    nearest.insert(nearest.end(), alike_.begin(), alike_.end());
    return is_lonely ? 0 : second;
  }

 private:
  void meet(TaskId task, NodeId node, std::size_t count) {
    for (const TaskId other : tasks_at_[node]) {
      if (alike_.size() == count) return;
      if (std::exchange(met_by_[other], task) == task) continue;
      (instance_.tasks[other].rank == instance_.tasks[task].rank ? alike_ : others_).push_back(other);
    }
  }

  const Instance& instance_;
  const Graph& streets_;
  std::vector<Cost> costs_;
  std::optional<ShortestPaths> search_;
  std::vector<std::vector<TaskId>> tasks_at_;
  std::vector<TaskId> met_by_;
  std::vector<TaskId> alike_;
  std::vector<TaskId> others_;
};

}  // namespace

Neighbours::Neighbours(const Instance& instance, const Graph& streets, std::span<const Cost> lengths,
                       Progress& progress)
    : count_(std::min<std::size_t>(kMostNeighbours, std::max(1U, instance.task_count()) - 1)) {
  const TaskId tasks = instance.task_count();
  NeighbourFinder finder(instance, streets, lengths);
  nearest_.reserve(tasks * count_);
  std::vector<double> steps;
  for (TaskId task = 0; task < tasks; ++task) {
    if (task % 256 == 0) progress.throw_if_cancelled();
    steps.push_back(
        static_cast<double>(finder.find(task, count_, nearest_) + lengths[instance.tasks[task].edge]));
  }
  // A few very long streets must not heat the search of all the others.
  constexpr std::size_t kOneOutlierIn = 100;
  std::sort(steps.begin(), steps.end());
  steps.resize(steps.size() - steps.size() / kOneOutlierIn);
  typical_step_ = std::max(1.0, std::accumulate(steps.begin(), steps.end(), 0.0) /
                                    static_cast<double>(std::max<std::size_t>(1, steps.size())));
  find_touching(tasks);
}

void Neighbours::find_touching(TaskId tasks) {
  std::vector<std::pair<TaskId, TaskId>> pairs;
  for (TaskId task = 0; task < tasks; ++task) {
    for (const TaskId other : of(task).first(std::min(count_, kTouching))) {
      if (other != task) pairs.insert(pairs.end(), {{task, other}, {other, task}});
    }
  }
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  first_touching_.assign(tasks + 1, 0);
  for (const auto& [task, other] : pairs) {
    ++first_touching_[task + 1];
    touching_.push_back(other);
  }
  std::partial_sum(first_touching_.begin(), first_touching_.end(), first_touching_.begin());
}

}  // namespace arcwalk::fleet
