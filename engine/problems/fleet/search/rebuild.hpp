#pragma once

// Ruin and recreate (Christiaens and Vanden Berghe, 2020). A round takes a few strings of tasks out around
// one task, and puts each task back where it adds least.
//
// It tries only the gaps beside the task's nearest neighbours, the gaps that the strings left, and the ends
// of trips, where the long ways to and from the depot are. So a round takes as long in a city as in a
// village.

#include "problems/fleet/search/chains.hpp"
#include "problems/fleet/search/focus.hpp"

namespace arcwalk::fleet {

/// How many rounds ended with every capacity kept, and with every shift.
struct Tally {
  std::uint64_t rounds = 0;
  std::uint64_t within_capacity = 0;
  std::uint64_t within_shift = 0;
};

class Rebuilder {
 public:
  /// Both must outlive it.
  Rebuilder(const Ground& ground, Random& random);

  /// A round that raises the energy is kept by the rule of annealing. `record` hears of the best on the way.
  Tally run(Tours& tours, const Prices& prices, double temperature, std::uint64_t rounds, Record& record);

 private:
  struct Choice {
    double rise;
    WayId way;
    LinkId gap;
  };
  /// Gaps, each once. Whether one is added is hard to foresee, so it takes no branch.
  class Shortlist {
   public:
    explicit Shortlist(std::size_t links = 0) : gaps_(links + 1), listed_at_(links) {}

    void clear() {
      size_ = 0;
      ++clearings_;
    }
    void add(LinkId gap, bool is_open = true) {
      gaps_[size_] = gap;
      const std::uint32_t now = static_cast<std::uint32_t>(clearings_);
      const std::uint32_t before = listed_at_[gap];
      size_ += static_cast<std::size_t>(is_open & (before != now));
      listed_at_[gap] = is_open ? now : before;
    }
    std::span<const LinkId> gaps() const { return {gaps_.data(), size_}; }

   private:
    std::vector<LinkId> gaps_;
    std::vector<std::uint32_t> listed_at_;
    std::size_t size_ = 0;
    std::uint64_t clearings_ = 0;
  };

  void survey(const Tours& tours);
  void ruin();
  void remove_string(LinkId task, std::uint32_t length);
  void remove(LinkId first, LinkId last);
  void sort_removed();
  /// Gives up once the energy has risen by more than is `bearable`.
  template <bool IsPlain>
  bool recreate(double bearable);
  template <bool IsPlain>
  Choice cheapest_place(TaskId task);
  void shortlist_gaps_for(TaskId task);
  void shortlist_ends(std::uint32_t trip);
  template <bool IsPlain>
  Choice cheapest_listed(TaskId task);
  /// What the classes and the borders add to the price of a gap.
  double surcharge(TaskId task, LinkId gap) const;
  bool keeps_class_order(TaskId task, LinkId gap) const;

  const Ground& ground_;
  const Instance& instance_;
  Random& random_;
  Chains chains_;

  // Of the tours that were loaded.

  Focus focus_;
  std::vector<std::uint32_t> used_trips_;
  /// The start of an idle vehicle of each capacity.
  std::vector<LinkId> idle_;
  /// For each route, the tasks with which a class began or ended.
  std::vector<std::vector<LinkId>> class_ends_;
  double longest_string_ = 0;
  /// The least that putting each task back can add.
  std::vector<Cost> least_rise_;

  // Of this round.

  std::vector<TaskId> removed_;
  std::vector<std::pair<Cost, TaskId>> keyed_;
  std::vector<LinkId> open_gaps_;
  std::vector<std::uint32_t> ruined_;

  // Of the task in hand.

  Shortlist shortlist_;
  std::uint32_t visit_ = 0;
  std::vector<std::uint32_t> trip_visits_;
  std::uint32_t until_blink_ = 1;
};

}  // namespace arcwalk::fleet
