#include "problems/route/search/builder.hpp"

#include "graph/disjoint_sets.hpp"
#include "problems/route/search/moats.hpp"

namespace arcwalk::search {
namespace {

constexpr EdgeId kMostEdgesToPolish = 20'000;

/// Takes out of the skeleton the branches of its tree that lead to no duty.
void prune_loose_ends(const CircuitProblem& problem, std::vector<Duty>& skeleton,
                      std::span<const EdgeId> tree) {
  const Graph& graph = problem.graph;
  const auto only_branch_at = [&](NodeId node) {
    Arc only = kNoArc;
    for (const Arc arc : graph.out(node)) {
      if (skeleton[arc.edge()] == Duty::none) continue;
      if (only != kNoArc || problem.duties[arc.edge()] != Duty::none) return kNoArc;
      only = arc;
    }
    return only;
  };
  for (const EdgeId edge : tree) {
    for (const NodeId end : {graph.ends(edge).from, graph.ends(edge).to}) {
      for (Arc arc = only_branch_at(end); arc != kNoArc; arc = only_branch_at(graph.head(arc))) {
        skeleton[arc.edge()] = Duty::none;
      }
    }
  }
}

/// A connected set of edges on which two circuits differ.
struct Patch {
  Cost saving = 0;
  std::vector<EdgeId> edges;
};

/// The patches in which `other` is the cheaper.
std::vector<Patch> patches_that_save(const CircuitProblem& problem, const Circuit& circuit,
                                     const Circuit& other) {
  const Graph& graph = problem.graph;
  const auto differs = [&](EdgeId edge) {
    if (problem.symmetric) return circuit.passes.of_edge(edge) != other.passes.of_edge(edge);
    return circuit.passes[Arc::along(edge)] != other.passes[Arc::along(edge)] ||
           circuit.passes[Arc::against(edge)] != other.passes[Arc::against(edge)];
  };
  DisjointSets patch_of(graph.node_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (differs(edge)) patch_of.unite(graph.ends(edge).from, graph.ends(edge).to);
  }
  std::vector<Patch> patches(graph.node_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (!differs(edge)) continue;
    Patch& patch = patches[patch_of.find(graph.ends(edge).from)];
    patch.saving += cost_of(problem, circuit.passes, edge) - cost_of(problem, other.passes, edge);
    patch.edges.push_back(edge);
  }
  std::erase_if(patches, [](const Patch& patch) { return patch.saving <= 0; });
  return patches;
}

}  // namespace

void Builder::bridge_pieces(PassCounts& passes, const Prices& prices) {
  const Pieces pieces = pieces_of(problem_, passes);
  if (pieces.count == 1) return;
  const double trust = random_.uniform();
  std::vector<Cost> lengths(problem_.graph.edge_count(), kForbidden);
  for (EdgeId edge = 0; edge < lengths.size(); ++edge) {
    const Arc arc = problem_.cheaper_arc(edge);
    if (problem_.cost(arc) == kForbidden || problem_.no_return[edge]) continue;
    const Cost back = problem_.cost(arc.flipped());
    const Cost there_and_back = problem_.cost(arc) + (back == kForbidden ? 2 * problem_.cost(arc) : back);
    const double reward = prices.rewards.empty() ? 0 : 2 * trust * prices.rewards[edge];
    lengths[edge] = 1 + static_cast<Cost>(std::max(static_cast<double>(there_and_back) - reward, 0.0));
  }
  for (const EdgeId edge : Territories(problem_.graph, pieces, lengths).bridges()) {
    if (passes.of_edge(edge) == 0) passes[problem_.cheaper_arc(edge)] = 2;
  }
}

std::vector<Duty> skeleton_of(const CircuitProblem& problem, std::vector<EdgeId> edges) {
  const Graph& graph = problem.graph;
  std::vector<Duty> skeleton = problem.duties;
  DisjointSets joined(graph.node_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (skeleton[edge] != Duty::none) joined.unite(graph.ends(edge).from, graph.ends(edge).to);
  }
  std::erase_if(edges,
                [&](EdgeId edge) { return !joined.unite(graph.ends(edge).from, graph.ends(edge).to); });
  for (const EdgeId edge : edges) skeleton[edge] = Duty::either_way;
  prune_loose_ends(problem, skeleton, edges);
  return skeleton;
}

std::vector<Duty> Builder::skeleton_within(const PassCounts& passes) {
  std::vector<EdgeId> passed;
  for (EdgeId edge = 0; edge < problem_.graph.edge_count(); ++edge) {
    if (problem_.duties[edge] == Duty::none && passes.of_edge(edge) > 0) passed.push_back(edge);
  }
  random_.shuffle(passed);
  return skeleton_of(problem_, std::move(passed));
}

Arc Builder::usual_direction(const PassCounts& passes, EdgeId edge) {
  const std::uint32_t along = passes[Arc::along(edge)];
  const std::uint32_t against = passes[Arc::against(edge)];
  return along > against || (along == against && random_.chance(0.5)) ? Arc::along(edge) : Arc::against(edge);
}

Circuit Builder::with_best_directions(std::span<const Duty> skeleton, const PassCounts& even) {
  if (problem_.symmetric) return as_circuit(problem_, even);
  std::vector<OwedPass> owed;
  for (EdgeId edge = 0; edge < skeleton.size(); ++edge) {
    const int count = even.of_edge(edge) % 2 != 0 ? 1 : skeleton[edge] != Duty::none ? 2 : 0;
    if (count > 0) owed.insert(owed.end(), count, {usual_direction(even, edge), true});
  }
  std::optional<Balanced> balanced = balance(problem_, owed, progress_);
  return balanced ? as_circuit(problem_, std::move(balanced->passes)) : Circuit();
}

Circuit Builder::with_best_parities(std::span<const Duty> skeleton, const PassCounts& directed) {
  if (problem_.symmetric) return as_circuit(problem_, solver_.solve(skeleton, {}).value().passes);
  std::vector<OwedPass> owed;
  for (EdgeId edge = 0; edge < skeleton.size(); ++edge) {
    if (skeleton[edge] != Duty::none) owed.push_back({usual_direction(directed, edge), false});
  }
  return as_circuit(problem_, balance(problem_, owed, progress_).value().passes);
}

Circuit Builder::from_even(PassCounts passes, const Prices& prices) {
  bridge_pieces(passes, prices);
  const std::vector<Duty> skeleton = skeleton_within(passes);
  if (!prices.rewards.empty() || skeleton != problem_.duties) {
    passes = solver_.solve(skeleton, {prices.potentials}).value().passes;
  }
  return with_best_directions(skeleton, passes);
}

Circuit Builder::from_balanced(PassCounts passes) {
  bridge_pieces(passes, {});
  return with_best_parities(skeleton_within(passes), passes);
}

Circuit Builder::descend(Circuit circuit) {
  // On a city some small gain is always to be had, and a new start gives more for the time.
  const Cost least_gain = problem_.graph.edge_count() > kMostEdgesToPolish ? circuit.cost / 10'000 : 0;
  for (Cost before = kForbidden; circuit.cost + least_gain < before && !progress_.should_stop();) {
    before = circuit.cost;
    Circuit next = with_best_parities(skeleton_within(circuit.passes), circuit.passes);
    if (next.cost <= circuit.cost) circuit = std::move(next);
    if (problem_.symmetric || circuit.cost == before || progress_.should_stop()) continue;
    next = with_best_directions(skeleton_within(circuit.passes), circuit.passes);
    if (next.cost <= circuit.cost) circuit = std::move(next);
  }
  return circuit;
}

bool Builder::improve_with(Circuit& best, Circuit other) {
  if (other.cost == kForbidden) return false;
  const Cost before = best.cost;
  if (other.cost < best.cost) std::swap(other, best);
  if (other.cost != kForbidden) take_better_patches(problem_, best, other);
  if (best.cost == before) return false;
  best = descend(std::move(best));
  return true;
}

void take_better_patches(const CircuitProblem& problem, Circuit& circuit, const Circuit& other) {
  const std::vector<Patch> patches = patches_that_save(problem, circuit, other);
  // All patches at once where that hangs together, and otherwise half of them at a time.
  std::vector<std::span<const Patch>> batches{patches};
  while (!batches.empty() && !patches.empty()) {
    const std::span<const Patch> batch = batches.back();
    batches.pop_back();
    PassCounts passes = circuit.passes;
    for (const Patch& patch : batch) {
      for (const EdgeId edge : patch.edges) {
        for (const Arc arc : {Arc::along(edge), Arc::against(edge)}) passes[arc] = other.passes[arc];
      }
    }
    if (Circuit patched = as_circuit(problem, std::move(passes)); patched.cost < circuit.cost) {
      circuit = std::move(patched);
    } else if (batch.size() > 1) {
      batches.insert(batches.end(), {batch.first(batch.size() / 2), batch.subspan(batch.size() / 2)});
    }
  }
}

}  // namespace arcwalk::search
