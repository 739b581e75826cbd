#include "lesson/steps/intervals.hpp"

#include <fmt/core.h>

#include "lesson/steps/labels.hpp"
#include "lesson/steps/words.hpp"

namespace arcwalk::lesson {
namespace {

std::string midpoint_and_half_width(Interval range, Unit unit) {
  if (range.low == range.high) return quantity(range.low, unit);
  return quantity(range.midpoint(), unit) + "±" + quantity(range.half_width(), unit);
}

/// Writes each edge as the algorithms read it, in every step.
template <class Words>
void show_bounds(const Network& network, const ArcBounds& bounds, Steps& steps, const Words& words) {
  if (steps.summarised) return;
  std::vector<std::string> texts(network.edges.size());
  for (EdgeId edge = 0; edge < texts.size(); ++edge) {
    const Arc along = Arc::along(edge);
    if (!bounds.passable(along)) continue;
    texts[edge] = words(bounds[along]);
    if (bounds.passable(along.flipped()) && bounds[along.flipped()] != bounds[along]) {
      texts[edge] += " / " + words(bounds[along.flipped()]);
    }
  }
  for (Step& step : steps.steps) step.edge_texts = texts;
}

void show_midpoints(const Network& network, const ArcBounds& bounds, Steps& steps) {
  show_bounds(network, bounds, steps,
              [&](Interval range) { return midpoint_and_half_width(range, network.unit); });
}

Row edge_row(const Network& network, const ArcBounds& bounds, Arc arc) {
  return {arc_words(network, arc), quantity(bounds[arc].midpoint(), network.unit),
          quantity(bounds[arc].half_width(), network.unit)};
}

Table edge_table(const Network& network, const ArcBounds& bounds, std::string title,
                 std::span<const Arc> arcs) {
  Table table{std::move(title), {"Edge", "Midpoint", "Half-width"}};
  for (const Arc arc : arcs) table.rows.push_back(edge_row(network, bounds, arc));
  return abridged(std::move(table));
}

/// Adds the sums and the comparison with the optimum. `shown` has the choice marked.
void add_standing_steps(const Network& network, const ArcBounds& bounds, std::span<const Arc> arcs,
                        const Standing& standing, const std::string& noun, const Step& shown, Steps& steps) {
  const Unit unit = network.unit;
  const auto add = [&](std::string line, std::string title, std::string why, Table table) {
    Step& step = steps.add_step(steps.add_line(std::move(line)), std::move(title), std::move(why));
    step.tables = {std::move(table)};
    step.edges = shown.edges;
    step.walks = shown.walks;
  };
  const Interval own = standing.interval;
  Table sums = edge_table(network, bounds, "The " + noun, arcs);
  sums.add_marked({"Total", quantity(own.midpoint(), unit), quantity(own.half_width(), unit)});
  add("Add up the midpoints and the half-widths", fmt::format("The {} weighs {}", noun, quantity(own, unit)),
      fmt::format("Midpoints and half-widths add separately, to {} and {}.", quantity(own.midpoint(), unit),
                  quantity(own.half_width(), unit)),
      std::move(sums));
  if (own.low == own.high && standing.max_regret == 0) return;
  const auto words = [&](double value) { return quantity(value, unit); };
  add("Solve again at the bounds, to see what the choice risks",
      "The optimum lies within " + quantity(standing.optimum_range, unit),
      standing.max_regret == 0
          ? fmt::format(
                "Even with its own edges at their upper bounds and all others at their lower, no {} beats "
                "this one.",
                noun)
          : fmt::format(
                "With its own edges at their upper bounds and all others at their lower, another {} beats "
                "this one by {}, which is its greatest regret.",
                noun, words(standing.max_regret)),
      {"Three cases",
       {"Weights", "This " + noun, "The best"},
       {{"All low", words(own.low), words(standing.optimum_range.low)},
        {"All high", words(own.high), words(standing.optimum_range.high)},
        {"Its own high, others low", words(own.high), words(own.high - standing.max_regret)}}});
}

/// The arcs from joined nodes to others, the best first. That is `chosen`.
std::vector<Arc> candidates(const Network& network, const ArcBounds& bounds, const std::vector<bool>& joined,
                            Arc chosen) {
  const IntervalCosts costs(bounds);
  std::vector<Arc> arcs{chosen};
  for (Arc arc{0}; arc.index < bounds.low.size(); ++arc.index) {
    const bool leaves = joined[network.tail(arc)] && !joined[network.head(arc)];
    if (leaves && bounds.passable(arc) && arc != chosen) arcs.push_back(arc);
  }
  std::stable_sort(arcs.begin() + 1, arcs.end(), [&](Arc a, Arc b) { return costs.rank(a) < costs.rank(b); });
  return arcs;
}

std::string why_joined(const Network& network, const ArcBounds& bounds, std::span<const Arc> ways) {
  const std::string edge = arc_words(network, ways[0]);
  if (ways.size() == 1) return edge + " is the only edge that leaves the tree.";
  const std::string least = quantity(bounds[ways[0]].midpoint(), network.unit);
  const bool tied = least == quantity(bounds[ways[1]].midpoint(), network.unit);
  return fmt::format("Of the {} edges that leave the tree, {} has the least midpoint, {}{}.", ways.size(),
                     edge, least, tied ? ", and no higher an upper bound than those that tie" : "");
}

void add_prim_steps(const Network& network, const ArcBounds& bounds, NodeId root, std::span<const Arc> arcs,
                    std::size_t line, Steps& steps) {
  std::vector<bool> joined(network.nodes.size());
  joined[root] = true;
  std::vector<MarkedNode> marks{{Role::done, root, ""}};
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    const NodeId node = network.head(arcs[i]);
    const std::vector<Arc> ways = candidates(network, bounds, joined, arcs[i]);
    Step& step = steps.add_step(
        line, fmt::format("Join {} by {}", network.nodes[node].name, arc_words(network, arcs[i])),
        why_joined(network, bounds, ways));
    step.tables = {edge_table(network, bounds, "Edges that leave the tree", ways),
                   edge_table(network, bounds, "The tree", arcs.first(i + 1))};
    step.tables[0].marked = {0};
    step.edges = {{Role::done, "Tree", edges_of(arcs.first(i))},
                  {Role::option, "Other candidates", edges_of(std::span(ways).subspan(1))},
                  {Role::current, "Joined now", {arcs[i].edge()}}};
    step.nodes = marks;
    step.nodes.push_back({Role::current, node, ""});
    marks.push_back({Role::done, node, ""});
    joined[node] = true;
  }
}

/// Where the recursion let go of the better route: the first node that it reaches otherwise.
std::string why_it_was_missed(const Network& network, const ArcBounds& bounds, Combine how,
                              const Labelling& labelling, const Walk& best) {
  const auto dropped = std::find_if(best.arcs.begin(), best.arcs.end(),
                                    [&](Arc arc) { return labelling.link[network.head(arc)] != arc; });
  const NodeId node = network.head(*dropped);
  const std::vector<Arc> start(best.arcs.begin(), dropped + 1);
  return fmt::format(
      "At {} the recursion kept {} and dropped {}, but the edges that follow change which of "
      "two intervals has the greater midpoint.",
      network.nodes[node].name,
      quantity(combined(how, bounds, traced_route(Graph(network), labelling, node)), Unit::none),
      quantity(combined(how, bounds, start), Unit::none));
}

}  // namespace

Steps tree_steps(const Network& network, const ArcBounds& bounds, NodeId root, std::span<const Arc> arcs,
                 const Standing& standing) {
  Steps steps{"Interval Prim", {}, {}, is_too_large_for_steps(network)};
  steps
      .add_step(
          steps.add_line("Begin the tree with any node"), "Begin at " + network.nodes[root].name,
          "Intervals compare by their midpoints, and the tree's weight is the same from whichever node it "
          "grows.")
      .nodes = {{Role::current, root, ""}};
  steps.add_line("While an edge leaves the tree,");
  const std::size_t line = steps.add_line("  join the one with the least midpoint");
  Step shown;
  shown.edges = {{Role::done, "Tree", edges_of(arcs)}};
  if (steps.summarised) {
    steps
        .add_step(line, "Join " + count_of(arcs.size(), "edge"),
                  "The cheapest edge that leaves the tree always belongs to a minimal spanning tree.")
        .edges = shown.edges;
  } else {
    add_prim_steps(network, bounds, root, arcs, line, steps);
  }
  add_standing_steps(network, bounds, arcs, standing, "tree", shown, steps);
  show_midpoints(network, bounds, steps);
  return steps;
}

Steps path_steps(const Network& network, const ArcBounds& bounds, const Labelling& labelling, NodeId target,
                 const Standing& standing) {
  Steps steps{labelling.acyclic ? "The interval acyclic algorithm" : "Interval Dijkstra",
              {},
              {},
              is_too_large_for_steps(network)};
  add_label_steps(network, bounds, Combine::sum, labelling, target, steps);
  const Walk route{labelling.order.front(), traced_route(Graph(network), labelling, target)};
  Step shown;
  mark_route(network, Role::done, "Route", route, shown);
  add_standing_steps(network, bounds, route.arcs, standing, "route", shown, steps);
  show_midpoints(network, bounds, steps);
  return steps;
}

Steps reliable_steps(const Network& network, const ArcBounds& bounds, Combine how, const Labelling& labelling,
                     const Walk& best, bool proven) {
  Steps steps{how == Combine::least ? "The strongest route" : "The most reliable route",
              {},
              {},
              is_too_large_for_steps(network)};
  const NodeId target = end_of(network, best);
  add_label_steps(network, bounds, how, labelling, target, steps);
  const Walk paper{best.start, traced_route(Graph(network), labelling, target)};
  const auto row_of = [&](const Walk& walk) -> Row {
    const Interval range = combined(how, bounds, walk.arcs);
    return {walk_words(network, walk), quantity(range, Unit::none), short_number(range.midpoint())};
  };
  Step& step =
      steps.add_step(steps.add_line("Check the route by an exact search"), "The route holds",
                     "One label for each node can miss the best route, but here an exact search finds "
                     "none better.");
  Table table{"Routes", {"Nodes", "Interval", "Midpoint"}, {row_of(paper)}};
  if (paper != best) {
    step.title = "Another route is better";
    step.why = why_it_was_missed(network, bounds, how, labelling, best);
    table.add_marked(row_of(best));
    mark_route(network, Role::barred, "The recursion's route", paper, step);
  } else if (!proven) {
    step.title = "No better route was found";
    step.why = "One label for each node can miss the best route, and the exact search was stopped early.";
  }
  mark_route(network, Role::done, "Best route", best, step);
  step.tables = {std::move(table)};
  show_bounds(network, bounds, steps, [](Interval range) {
    return range.low == range.high ? short_number(range.low) : quantity(range, Unit::none);
  });
  return steps;
}

}  // namespace arcwalk::lesson
