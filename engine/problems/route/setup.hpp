#pragma once

// From a network and options to a problem for the postman's solvers. Every problem that covers streets
// begins here. There are two stages: choosing the ends and the edges to cover, which needs only rough
// costs, and then fitting the costs to what is left.

#include <string>
#include <vector>

#include "model/criterion.hpp"
#include "problems/call.hpp"
#include "problems/route/options.hpp"
#include "problems/route/scaling.hpp"

namespace arcwalk::route {

struct Setup {
  ArcWeights weights;
  Scale scale;
  /// With its ends chosen, and narrowed to what a route can cover.
  RouteProblem problem;
  std::vector<EdgeId> left_out;
  /// Those of them that a route could cover but for barriers.
  std::vector<EdgeId> left_out_by_barriers;
  std::vector<std::string> warnings;

  /// Such as "from a and back".
  std::string ends_in_words(const Network& network) const;
  /// A cost of the problem in the user's weights.
  double weight_of(double cost) const;
  double weight_of(Cost cost) const { return weight_of(static_cast<double>(cost)); }
  /// `weights`, but infinite on the arcs that the problem forbids.
  ArcWeights usable_weights() const { return weights_where_usable(problem, weights); }
  /// Throws an internal Error unless a solver's `cost` of so many passes agrees with their `weight`.
  void verify_cost(Cost cost, double weight, std::size_t passes) const;
};

/// The first stage alone, for a problem that has `Needs` of its own to hand to `fit_costs`.
///
/// Throws bad_input for an unknown depot or end. Throws no_solution when the end cannot be reached, or
/// when required edges cannot be covered and neither the options nor the network lets them be left out.
/// A problem that reads the column `passes` says which edges are `required`.
Setup choose_streets(const Network& network, const CoverOptions& options, ArcWeights weights,
                     Workspace* workspace = nullptr,
                     std::optional<std::vector<bool>> required = std::nullopt);

/// Why some edges cannot be covered, in parts of a sentence.
struct Obstacle {
  /// What cannot cover them, such as "legal route".
  std::string_view route;
  std::string cause;
  std::string_view remedy;
  /// Sentences to add, each after a space.
  std::string advice;
  /// The cause is worth telling even where the edges may be left out.
  bool is_news = false;
};

/// Adds edges to those left out, with a warning. Throws no_solution where neither the options nor the network
/// lets them be left out.
void leave_out(const Network& network, const CoverOptions& options, std::span<const EdgeId> edges,
               const Obstacle& obstacle, Setup& setup);

/// A sentence for `Obstacle::advice`.
std::string advice_on_depot(const Network& network, NodeId better_depot);

/// Both stages.
Setup set_up(const Network& network, const CoverOptions& options, ArcWeights weights,
             Workspace* workspace = nullptr, std::optional<std::vector<bool>> required = std::nullopt);

}  // namespace arcwalk::route
