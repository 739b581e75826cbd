#pragma once

#include "lesson/steps.hpp"
#include "problems/fields.hpp"

namespace arcwalk {

/// What every problem's own `Solution` begins with. All numbers are in the user's weights.
struct Solution {
  Solution() = default;
  Solution(const Solution&) = default;
  Solution(Solution&&) = default;
  Solution& operator=(const Solution&) = default;
  Solution& operator=(Solution&&) = default;
  virtual ~Solution() = default;

  /// Only when that is proven.
  bool optimal = false;
  /// Plain sentences, the headline first, with the cost in digits.
  std::vector<std::string> summary;
  std::vector<std::string> warnings;
  double read_seconds = 0;
  double solve_seconds = 0;
  /// What its numbers measure. Pace rules make that differ from the unit of the network as it was read.
  Unit unit = Unit::none;
  std::string credit;

  /// The answer's routes. There are none where the answer is something else, such as a tree.
  Plan plan;
  /// The edges that the answer had to leave out.
  std::vector<EdgeId> left_out;
  /// The working, if it was asked for.
  std::optional<lesson::Steps> working;

  std::string headline() const { return summary.empty() ? "" : summary.front(); }

  /// False where the plan is only one of several that the answer compares.
  virtual bool plan_is_the_answer() const { return true; }

  /// Lines that follow the summary in a terminal: by default the nodes of each route that is short enough.
  virtual std::vector<std::string> routes_in_words(const Network& network) const;
  static constexpr std::size_t kMostStepsInWords = 59;

  /// Names the problem's own members, and `plan` and `left_out` where it has them.
  virtual void fields(Fields& field) = 0;
  /// Names every member. A `Fields` that writes changes none, so it may be given a const solution.
  void all_fields(Fields& field);
};

/// The bad_input Error for JSON that was given as a result of this verb, and lacks what one has.
Error not_a_result(std::string_view verb);

}  // namespace arcwalk
