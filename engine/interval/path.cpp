#include "interval/path.hpp"

#include "graph/shortest_paths.hpp"

namespace arcwalk {
namespace {

struct ByMidpoint {
  using Value = IntervalCosts::Rank;
  const IntervalCosts& costs;

  bool passable(Arc arc) const { return costs.passable(arc); }
  Value extended(Value so_far, Arc arc) const {
    const Value step = costs.rank(arc);
    return {so_far.first + step.first, so_far.second + step.second};
  }
  static Value rank(Value value) { return value; }
};

}  // namespace

std::optional<IntervalPath> interval_path(const Network& network, const ArcBounds& bounds, Ends ends) {
  const Graph graph(network);
  const IntervalCosts costs(bounds);
  Labelling labelling = Labeller(graph, ByMidpoint{costs}).as_the_paper_does(bounds, ends.from);
  if (!labelling.reaches(ends.to)) return std::nullopt;
  Walk walk{ends.from, traced_route(graph, labelling, ends.to)};
  const Standing standing = standing_of(network, bounds, costs, walk.arcs, [&](std::span<const Cost> plain) {
    ShortestPaths search(graph, plain);
    search.run(ends.from, ends.to);
    return search.path(ends.to);
  });
  return IntervalPath{std::move(walk), standing, std::move(labelling)};
}

}  // namespace arcwalk
