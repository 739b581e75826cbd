#include "problems/route/legal/legal_problem.hpp"

#include <algorithm>

#include "graph/disjoint_sets.hpp"

namespace arcwalk::legal {
namespace {

std::vector<Task> tasks_of(const TurnGraph& turns, std::span<const Cost> move_costs, const Owed& owed) {
  std::vector<Task> tasks;
  std::vector<std::uint32_t> task_of_arc(2 * std::size_t{owed.edge_count()}, kNoTask);
  for (Arc arc{0}; arc.index < task_of_arc.size(); ++arc.index) {
    if (owed.passes(arc) == 0) continue;
    if (!arc.reversed() || owed.has_sides(arc.edge()))
      tasks.push_back({arc.edge(), static_cast<int>(owed.passes(arc))});
    task_of_arc[arc.index] = static_cast<std::uint32_t>(tasks.size() - 1);
  }
  for (MoveId state = 0; turns.is_state(state); ++state) {
    const std::uint32_t task = task_of_arc[turns.arcs[state].index];
    if (task != kNoTask && move_costs[state] != kForbidden) tasks[task].moves.push_back(state);
  }
  return tasks;
}

/// The places at which a free end may lie. It has no reason to lie off a task, unless all tasks are given up:
/// then the route stays where its other end is.
std::vector<bool> free_terminals(const TurnGraph& turns, const std::vector<Task>& tasks, Ends ends) {
  const NodeId fixed = std::min(ends.from, ends.to);
  std::vector<bool> is_terminal(turns.junctions.size());
  for (PlaceId place = 0; place < is_terminal.size(); ++place)
    is_terminal[place] = turns.junctions[place] == (fixed == kNoNode && tasks.empty() ? 0 : fixed);
  for (const Task& task : tasks) {
    for (const MoveId move : task.moves)
      is_terminal[turns.moves[move].from] = is_terminal[turns.moves[move].to] = true;
  }
  return is_terminal;
}

}  // namespace

bool LegalProblem::is_at_a_rule(const Task& task) const {
  const Ends first = graph.ends(task.moves[0]);
  const Ends second = graph.ends(task.moves[1]);
  return task.moves.size() > 2 || first.from != second.to || first.to != second.from;
}

void LegalProblem::keep_tasks(const std::vector<bool>& edges) {
  std::erase_if(tasks, [&](const Task& task) { return !edges[task.edge]; });
  task_of.assign(move_count(), kNoTask);
  for (std::uint32_t task = 0; task < tasks.size(); ++task) {
    std::erase_if(tasks[task].moves, [&](MoveId move) { return !is_usable(move); });
    for (const MoveId move : tasks[task].moves) task_of[move] = task;
  }
}

LegalProblem legal_problem(const TurnGraph& turns, std::span<const Cost> move_costs, const Owed& owed,
                           Ends ends) {
  const auto places = static_cast<PlaceId>(turns.junctions.size());
  LegalProblem problem{turns, ends, {}, places, places + 1, {}, tasks_of(turns, move_costs, owed)};
  std::vector<Ends> moves = turns.moves;
  const std::vector<bool> is_terminal = free_terminals(turns, problem.tasks, ends);
  for (PlaceId place = 0; place < places; ++place) {
    const auto suits = [&](NodeId end) {
      return end == kNoNode ? is_terminal[place] : turns.junctions[place] == end;
    };
    if (suits(ends.from)) moves.push_back({problem.source, place});
    if (suits(ends.to)) moves.push_back({place, problem.sink});
  }
  problem.graph = Graph(places + 2, moves);
  for (MoveId move = 0; move < moves.size(); ++move)
    problem.costs.insert(problem.costs.end(), {move < move_costs.size() ? move_costs[move] : 0, kForbidden});
  problem.keep_tasks(std::vector<bool>(owed.edge_count(), true));
  return problem;
}

std::vector<PlaceId> pieces_of(const LegalProblem& problem, const Counts& counts) {
  DisjointSets joined(problem.graph.node_count());
  for (MoveId move = 0; move < counts.size(); ++move) {
    if (counts[move] > 0) joined.unite(problem.graph.ends(move).from, problem.graph.ends(move).to);
  }
  std::vector<PlaceId> pieces(problem.graph.node_count());
  for (PlaceId place = 0; place < pieces.size(); ++place) pieces[place] = joined.find(place);
  return pieces;
}

Itinerary as_itinerary(const LegalProblem& problem, Counts counts) {
  const std::vector<PlaceId> pieces = pieces_of(problem, counts);
  std::vector<int> surplus(pieces.size());
  ++surplus[problem.source];
  --surplus[problem.sink];
  Cost cost = 0;
  for (MoveId move = 0; move < counts.size(); ++move) {
    const Ends ends = problem.graph.ends(move);
    if (pieces[ends.from] != pieces[problem.source]) counts[move] = 0;
    if (counts[move] == 0) continue;
    cost += counts[move] * problem.cost(move);
    surplus[ends.from] -= counts[move];
    surplus[ends.to] += counts[move];
  }
  const auto is_done = [&](const Task& task) {
    int passes = 0;
    for (const MoveId move : task.moves) passes += counts[move];
    return passes >= task.passes;
  };
  const bool is_balanced = std::all_of(surplus.begin(), surplus.end(), [](int left) { return left == 0; });
  if (!is_balanced || !std::all_of(problem.tasks.begin(), problem.tasks.end(), is_done)) return {};
  return {std::move(counts), cost};
}

}  // namespace arcwalk::legal
