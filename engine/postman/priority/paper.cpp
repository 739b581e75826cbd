#include "postman/priority/paper.hpp"

#include "postman/priority/leg.hpp"
#include "postman/priority/skeleton.hpp"

namespace arcwalk::priority {
namespace {

constexpr double kWork = 4e6;
constexpr int kTriesPerLeg = 20;
/// So many legs are built even when the time is up, so that a limit does not change the usual answer.
constexpr std::size_t kLegsRegardless = 16;

std::vector<Arc> extra_passes(const RouteProblem& problem, const Walk& walk) {
  std::vector<bool> owed = problem.required;
  std::vector<Arc> extra;
  for (const Arc arc : walk.arcs) {
    if (!owed[arc.edge()]) extra.push_back(arc);
    owed[arc.edge()] = false;
  }
  return extra;
}

PaperLeg walk_leg(Remainder& rest, NodeId target, Budget budget) {
  Leg leg = direct_leg(rest, target, budget);
  PaperLeg found{target, {}, leg.path, {}};
  for (const Piece& piece : rest.cut_off_by(leg.path)) {
    found.cut_off.insert(found.cut_off.end(), piece.passes.begin(), piece.passes.end());
  }
  if (!found.cut_off.empty()) {
    Random random(1);
    leg = shorten_leg(rest, target, std::move(leg), kTriesPerLeg, random, budget);
    const auto keep = [&](std::span<const Arc> path) { leg.path.assign(path.begin(), path.end()); };
    if (rest.problem().graph.edge_count() <= kMostEdgesForSkeletons) {
      search_skeletons(rest, {{&target, 1}, {}, {leg.cost}, keep}, budget);
    }
  }
  found.arcs = rest.walk_along(leg.path);
  return found;
}

}  // namespace

Walk PaperConstruction::walk() const {
  Walk whole{start, {}};
  for (const PaperLeg& leg : legs) extend(whole, leg.arcs);
  extend(whole, rest);
  return whole;
}

PaperConstruction paper_construction(const Problem& problem, const Walk& shortest, const Progress& progress) {
  const Graph& graph = problem.route.graph;
  PaperConstruction built{shortest.start, extra_passes(problem.route, shortest), {}, {}};
  Remainder rest = remainder_of(problem.route, shortest);
  std::vector<bool> passed(graph.node_count());
  passed[shortest.start] = true;
  Progress unwatched;
  const Budget each(unwatched, kWork / static_cast<double>(problem.nodes.size()));
  for (const NodeId target : problem.nodes) {
    if (built.legs.size() >= kLegsRegardless && progress.should_stop()) break;
    built.legs.push_back(passed[target] ? PaperLeg{target, {}, {}, {}} : walk_leg(rest, target, each));
    for (const Arc arc : built.legs.back().arcs) passed[graph.head(arc)] = true;
  }
  built.rest = rest.walk_to_end();
  return built;
}

}  // namespace arcwalk::priority
