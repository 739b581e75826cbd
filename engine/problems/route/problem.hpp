#pragma once

// The postman's problem: the shortest route that passes every required edge.

#include "problems/problem.hpp"
#include "problems/route/options.hpp"
#include "problems/route/setup.hpp"
#include "problems/route/solution.hpp"

namespace arcwalk::route {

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
};

/// True when each required edge is owed one pass, and every turn is free.
bool is_plain(const Network& network, const TurnRules& rules, const Owed& owed);

// For the problems that build on the route.

/// A route with its lengths and what the setup has left out. It has no bound yet.
Solution solution_with(const Setup& setup, Route route);
/// Sets the lower bound: the cost if that is proven, and otherwise `bound`, below the cost.
void take_bound(double bound, Solution& solution);

/// For a route that was found with no regard to turn rules: names each step that breaks a restriction.
void warn_of_ignored_turns(const Network& network, const Options& options, Solution& solution);

/// What a solver has found, in the user's weights.
Solution solution_of(const Network& network, const Setup& setup, const BoundedWalk& found);

/// Throws an internal Error unless the plan has the ends that the options ask for, and serves all that is
/// not left out.
void verify_cover(const Network& network, const CoverOptions& options, const Plan& plan,
                  std::span<const EdgeId> left_out, std::optional<Owed> owed = std::nullopt);

/// As `verify_cover`, and checks the solution's totals. Without `owed`, each required edge is owed one pass.
void verify_solution(const Network& network, const CoverOptions& options, const Solution& solution,
                     std::optional<Owed> owed = std::nullopt);

/// A map's junction has only a number, so a street that meets it is named too.
std::string junction_in_words(const Network& network, NodeId node);

/// The route's headline, its course, how near the optimum it is unless it `is_shortest`, and its U-turns.
std::vector<std::string> route_in_words(const Network& network, const CoverOptions& options,
                                        const Solution& solution, bool is_shortest);

/// A solution's plan in any format for routes.
io::Export write_plan(const Network& network, const CoverOptions& options, const arcwalk::Solution& solution,
                      std::string_view name);

}  // namespace arcwalk::route
