#include "problems/route/legal/rough.hpp"

#include <algorithm>

#include "graph/disjoint_sets.hpp"
#include "graph/flow.hpp"
#include "graph/shortest_paths.hpp"
#include "model/verify.hpp"

namespace arcwalk::legal {
namespace {

/// The places of each piece that has a task and not the source.
std::vector<std::vector<PlaceId>> stray_pieces(const LegalProblem& problem, const Counts& counts,
                                               const std::vector<PlaceId>& pieces,
                                               std::vector<bool>& matters) {
  matters.assign(pieces.size(), false);
  for (MoveId move = 0; move < counts.size(); ++move) {
    if (counts[move] > 0 && problem.serves[move]) matters[pieces[problem.graph.ends(move).from]] = true;
  }
  std::vector<std::vector<PlaceId>> strays(pieces.size());
  for (PlaceId place = 0; place < pieces.size(); ++place) {
    if (matters[pieces[place]] && pieces[place] != pieces[problem.source])
      strays[pieces[place]].push_back(place);
  }
  matters[pieces[problem.source]] = true;
  std::erase_if(strays, [](const std::vector<PlaceId>& places) { return places.empty(); });
  return strays;
}

}  // namespace

Counts services_like(const LegalProblem& problem, const Walk& guide) {
  Counts services(problem.move_count());
  std::vector<int> left;
  for (const Task& task : problem.tasks) left.push_back(task.passes);
  const auto serve_on = [&](MoveId move) {
    const bool is_passed_once = !problem.can_come_back(move);
    if (!problem.serves[move] || left[problem.task_of[move]] == 0 || (is_passed_once && services[move] > 0))
      return false;
    ++services[move];
    --left[problem.task_of[move]];
    return true;
  };
  for (const Arc arc : guide.arcs) serve_on(arc.index);
  // The rest go where they do most for the balance.
  std::vector<int> surplus(problem.graph.node_count());
  const auto shift = [&](MoveId move, int passes) {
    surplus[problem.graph.ends(move).from] -= passes;
    surplus[problem.graph.ends(move).to] += passes;
  };
  const auto unbalances = [&](MoveId move) {
    return surplus[problem.graph.ends(move).to] - surplus[problem.graph.ends(move).from];
  };
  for (MoveId move = 0; move < services.size(); ++move) shift(move, services[move]);
  for (const bool has_choice : {false, true}) {
    for (std::uint32_t task = 0; task < left.size(); ++task) {
      if (left[task] == 0 || (problem.tasks[task].moves.size() > 1) != has_choice) continue;
      std::vector<MoveId> moves = problem.tasks[task].moves;
      while (left[task] > 0) {
        std::stable_sort(moves.begin(), moves.end(),
                         [&](MoveId a, MoveId b) { return unbalances(a) < unbalances(b); });
        const auto served = std::find_if(moves.begin(), moves.end(), serve_on);
        confirm(served != moves.end(), "a street has no legal pass");
        shift(*served, 1);
      }
    }
  }
  return services;
}

Itinerary joined_by_detours(const LegalProblem& problem, Counts counts) {
  // A detour must come back, so it stays within a part. The rest of the route visits each part that has a
  // task.
  std::vector<Cost> inner = problem.costs;
  for (MoveId move = 0; move < counts.size(); ++move) {
    if (!problem.can_come_back(move)) inner[Arc::along(move).index] = kForbidden;
  }
  ShortestPaths paths(problem.graph, inner);
  const auto add_path_to = [&](PlaceId end) {
    const std::vector<Arc> path = paths.path(end);
    for (const Arc move : path) ++counts[move.edge()];
    return problem.graph.tail(path.front());
  };
  while (true) {
    const std::vector<PlaceId> pieces = pieces_of(problem, counts);
    std::vector<bool> matters;
    const std::vector<std::vector<PlaceId>> strays = stray_pieces(problem, counts, pieces, matters);
    if (strays.empty()) return as_itinerary(problem, std::move(counts));
    std::vector<bool> is_joined(pieces.size());
    for (const std::vector<PlaceId>& stray : strays) {
      const PlaceId own = pieces[stray.front()];
      if (is_joined[own]) continue;
      paths.clear();
      for (const PlaceId place : stray) paths.add_source(place);
      PlaceId neighbour = paths.settle_next();
      while (neighbour != kNoNode && (pieces[neighbour] == own || !matters[pieces[neighbour]]))
        neighbour = paths.settle_next();
      confirm(neighbour != kNoNode, "a piece of the route is out of reach");
      is_joined[pieces[neighbour]] = true;
      const PlaceId home = add_path_to(neighbour);
      paths.run(neighbour, home);
      add_path_to(home);
    }
  }
}

Itinerary hasty_itinerary(const LegalProblem& problem, const Counts& services, const Progress& progress) {
  std::vector<int> supplies(problem.graph.node_count());
  ++supplies[problem.source];
  --supplies[problem.sink];
  std::vector<FlowArc> arcs;
  std::vector<MoveId> moves;
  for (MoveId move = 0; move < services.size(); ++move) {
    if (!problem.is_on_chain(move)) continue;
    const Ends ends = problem.graph.ends(move);
    supplies[ends.from] -= services[move];
    supplies[ends.to] += services[move];
    arcs.push_back({ends.from, ends.to, problem.cost(move)});
    moves.push_back(move);
  }
  const std::optional<Flow> flow = minimum_cost_flow(supplies, arcs, progress);
  confirm(flow.has_value(), "the streets cannot be put in one route");
  Counts counts = services;
  for (std::size_t arc = 0; arc < arcs.size(); ++arc) counts[moves[arc]] += flow.value().amounts[arc];
  return joined_by_detours(problem, std::move(counts));
}

}  // namespace arcwalk::legal
