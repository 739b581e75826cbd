#pragma once

// Capacitated arc routing: closed routes from one depot that together serve every required street.
//
//   terms.hpp      reads what the user asks.
//   model/         states that in whole numbers, and turns an answer back into a plan.
//   search/        finds a plan: exactly for a few streets, and otherwise by annealing.
//   bound/         proves how good any plan can be.
//   refusal.hpp    says why there is no plan, and what would do.
//   textbook.hpp   path scanning and Ulusoy's split, for the classroom.
//   timetable.hpp  adds a plan up in the user's numbers.

#include "problems/fleet/options.hpp"
#include "problems/fleet/solution.hpp"
#include "problems/problem.hpp"

namespace arcwalk::fleet {

class Problem final : public ProblemOf<Options, Solution> {
 public:
  Info info() const override;
  Solution solve(Call& call, const Options& options) const override;
  void verify(const Network& network, const Options& options, const Solution& solution) const override;
  std::vector<std::string> report(const Network& network, const Options& options,
                                  const Solution& solution) const override;
  lesson::Steps steps(const Network& network, const Options& options,
                      const Solution& solution) const override;
  io::Export write(const Network& network, const Options& options, const Solution& solution,
                   std::string_view name) const override;
  std::vector<const lesson::ExerciseKind*> exercise_kinds() const override;
  std::vector<double> merit(const Request& request, const arcwalk::Solution& solution) const override;
};

}  // namespace arcwalk::fleet
