#include <fmt/core.h>

#include <cmath>

#include "io/selection.hpp"
#include "model/numbers.hpp"
#include "model/verify.hpp"
#include "problems/precision.hpp"
#include "problems/route/setup.hpp"
#include "problems/route/undirected.hpp"
#include "problems/sweep/problem.hpp"
#include "problems/sweep/runs.hpp"

namespace arcwalk::sweep {
namespace {

/// Segments carry their routes while these have no more edges than this in all.
constexpr std::size_t kMostEdgesInWalks = 100'000;

/// A breakpoint comes from a division, whose last digits are noise.
double tidy_alpha(double alpha) { return alpha < 1e-3 ? alpha : std::round(alpha * 1e13) / 1e13; }

void note_changes(const Difference& difference, Piece& piece) {
  for (auto next = difference.begin(); next != difference.end();) {
    const EdgeId edge = next->first.edge();
    int change = 0;
    for (; next != difference.end() && next->first.edge() == edge; ++next) change += next->second;
    (change > 0 ? piece.more : change < 0 ? piece.fewer : piece.turned).push_back(edge);
  }
}

/// Reads a finished envelope out into the parts of a solution.
struct Reading {
  const RouteProblem& streets;
  const WeightCurves& curves;
  const Routes& routes;
  std::span<const Segment> segments;

  Plan plan(RouteId route) const { return plan_of(covering_route(routes.walk(route), streets.required)); }
  bool has_room_for(std::size_t plans) const {
    return plans * streets.graph.edge_count() <= kMostEdgesInWalks;
  }
  double weight_at(double alpha, const Plan& plan) const {
    return total_weight(curves.at(alpha, Side::below), plan.routes.front().walk().arcs);
  }

  std::vector<Piece> pieces() const {
    std::vector<Piece> all;
    RouteId before = segments.front().route;
    for (const Segment& segment : segments) {
      Piece& piece = all.emplace_back(Piece{{tidy_alpha(segment.alpha.low), tidy_alpha(segment.alpha.high)},
                                            {tidy(segment.cost.low), tidy(segment.cost.high)}});
      note_changes(routes.difference(before, segment.route), piece);
      before = segment.route;
      if (!has_room_for(segments.size())) continue;
      piece.plan = plan(segment.route);
      verify_total(segment.cost.high, weight_at(segment.alpha.high, piece.plan),
                   2 * static_cast<double>(segments.size()) * segment.slack);
    }
    return all;
  }

  std::vector<Sample> table() const {
    std::vector<Sample> rows;
    for (int tenths = 1; tenths <= 9; ++tenths) {
      const double alpha = tenths / 10.0;
      if (alpha < curves.range().low) continue;
      const auto segment = std::find_if(segments.begin(), segments.end(),
                                        [&](const Segment& one) { return one.alpha.high >= alpha; });
      Plan best = plan(segment->route);
      rows.push_back({alpha, weight_at(alpha, best)});
      if (has_room_for(9)) rows.back().plan = std::move(best);
    }
    return rows;
  }

  std::optional<std::vector<Sample>> two_that_disagree() const {
    const std::optional<std::array<Witness, 2>> witnesses = disagreement(segments, curves, routes);
    if (!witnesses) return std::nullopt;
    std::vector<Sample> both;
    for (const Witness& witness : *witnesses)
      both.push_back({witness.alpha, tidy(witness.cost), tidy(witness.rival_cost), plan(witness.route)});
    return both;
  }

  /// Ψ(weight): the greatest α at which the shortest route weighs no more.
  double belief_within(double weight) const {
    const auto above = std::find_if(segments.begin(), segments.end(),
                                    [&](const Segment& segment) { return tidy(segment.cost.high) > weight; });
    if (above == segments.end()) return curves.range().high;
    Interval alpha = above->alpha;
    if (weight <= above->cost.low) return above == segments.begin() ? 0 : tidy_alpha(alpha.low);
    const Counts route = routes.counts(above->route);
    for (int halvings = 0; halvings < 52; ++halvings) {
      const double middle = alpha.midpoint();
      (weight_of(route, curves.at(middle, Side::below)) <= weight ? alpha.low : alpha.high) = middle;
    }
    return tidy_alpha(alpha.low);
  }
};

void add_warnings(const Network& network, const WeightCurves& curves, const Envelope& envelope,
                  std::vector<std::string>& warnings) {
  if (!has_uncertain_weights(network)) {
    warnings.emplace_back(
        "No weight is uncertain, so α changes nothing. Pace rules (--rules) give a map uncertain times.");
  }
  if (curves.last_negative() != kNoEdge) {
    warnings.push_back(
        fmt::format("Edge {} is negative below α = {}, where no route is shortest. The sweep begins there.",
                    edge_label(network, curves.last_negative()), short_number(curves.range().low)));
  }
  if (envelope.stopped) {
    warnings.emplace_back(
        "The sweep stopped early. A longer --time-limit or a wider --tolerance lets it go further.");
  }
}

/// True where the required streets fall into pieces, and squares are there to join them.
bool hangs_on_squares(const Network& network, const RouteProblem& problem) {
  const std::optional<std::size_t> use = column_called(network, io::kUseColumn);
  const auto is_square = [&](const Edge& edge) {
    return edge.service == Service::optional && edge.attribute(*use) == "square";
  };
  return use && problem.start != kNoNode &&
         std::any_of(network.edges.begin(), network.edges.end(), is_square) &&
         !connected_passes(problem, augmented_passes(problem, {}), problem.start);
}

/// Where a solve could not see the lightest edges, no breakpoint is proven, and the curve may be off by
/// as much as counted for a tie.
void allow_for_blur(const Network& network, const ArcWeights& weights, std::span<const Segment> segments,
                    Solution& solution) {
  give_up_proof(network, weights, solution);
  double slack = 0;
  for (const Segment& segment : segments) slack = std::max(slack, segment.slack);
  solution.error_bound += slack;
}

}  // namespace

Solution Problem::solve(Call& call, const Options& options) const {
  const Network& network = call.network;
  // Each solve fits the costs to its own α, so only the streets are chosen here.
  const route::Setup setup = route::choose_streets(network, options, weights_at(network, 0.5));
  const WeightCurves curves(network, setup.problem);
  weights_at(network, 1 - WeightCurves::kTail);  // Refuses weights that grow too large to add up.
  Routes routes(setup.problem, curves.symmetric(), !options.tolerance && !curves.curved(),
                {call.progress, options.seed_or_default()});
  Envelope envelope = find_envelope(curves, routes, options.tolerance, call.progress);
  const bool runs_are_longest = join_into_runs(envelope.segments, curves, routes, call.progress);

  Solution solution;
  solution.optimal = runs_are_longest && !envelope.stopped && envelope.error_bound == 0 && !curves.curved();
  solution.error_bound = envelope.error_bound;
  solution.solves = static_cast<std::uint32_t>(routes.solve_count());
  solution.left_out = setup.left_out;
  solution.warnings = setup.warnings;
  add_warnings(network, curves, envelope, solution.warnings);
  if (!solution.optimal && hangs_on_squares(network, setup.problem)) {
    solution.warnings.emplace_back(
        "Some streets are reached only across a square, which makes each route a search. For an exact "
        "curve without them, use --closed use=square.");
  }
  if (routes.blurred()) allow_for_blur(network, *routes.blurred(), envelope.segments, solution);

  const Reading reading{setup.problem, curves, routes, envelope.segments};
  solution.segments = reading.pieces();
  solution.table = reading.table();
  solution.disagreement = reading.two_that_disagree();
  if (options.within) solution.within = Within{*options.within, reading.belief_within(*options.within)};

  const RouteId first = envelope.segments.front().route;
  const bool has_one_route = std::all_of(envelope.segments.begin(), envelope.segments.end(),
                                         [&](const Segment& segment) { return segment.route == first; });
  if (has_one_route && (solution.optimal || (curves.curved() && !envelope.stopped))) {
    solution.plan = reading.plan(first);
    if (!curves.curved()) solution.distribution = to_string(distribution_of(solution.segments));
  }
  return solution;
}

}  // namespace arcwalk::sweep
