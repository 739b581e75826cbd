// The expected length of a tour, by Mohan, Gendreau and Rousseau's formulas. The search that found the tour
// has no steps worth watching, so these only evaluate it.

#include "problems/route/steps.hpp"

#include <fmt/core.h>

#include "graph/shortest_paths.hpp"
#include "lesson/words.hpp"
#include "problems/apriori/problem.hpp"
#include "problems/apriori/tours/evaluate.hpp"

namespace arcwalk::lesson {
namespace {

struct SolvedTour {
  /// The walk of a full day.
  SolvedRoute day;
  /// The weight of one unit of the problem's costs.
  double unit = 1;
  std::vector<Arc> tour;
  apriori::Demand demand;
  /// L⁰, L¹, …; for a long tour only the first ones.
  std::vector<double> terms;
  /// The expected length when 0, 1, … edges are present; empty for a long tour.
  std::vector<double> by_count;
  double expected = 0;
};

constexpr std::size_t kMostTermsShownSingly = 4;
constexpr const char* kTermNames[kMostTermsShownSingly] = {"L⁰", "L¹", "L²", "L³"};

class TourSteps {
 public:
  TourSteps(const SolvedTour& solved, Steps& steps)
      : solved_(solved),
        network_(solved.day.network),
        problem_(solved.day.problem),
        tour_(solved.tour),
        steps_(steps) {}

  void add() {
    add_tour();
    const std::optional<double> p = apriori::common_chance(solved_.demand, edges_of(tour_));
    if (solved_.demand.independent() && !p) return add_shares();
    add_terms();
    solved_.demand.independent() ? add_formula_4(*p) : add_formula_5();
  }

 private:
  std::string amount(double value) const {
    return network_.unit == Unit::none ? short_number(value, 4) : quantity(value, network_.unit);
  }
  double weight(std::span<const Arc> arcs) const { return total_weight(solved_.day.weights, arcs); }
  std::string served_words(Arc arc) const { return walk_words(network_, {network_.tail(arc), {arc}}); }

  Step& add_step(std::size_t line, std::string title, std::string why, Table table) {
    Step& step = steps_.add_step(line, std::move(title), std::move(why));
    step.tables = {abridged(std::move(table))};
    step.nodes = {{Role::start, problem_.start, "Depot"}};
    return step;
  }

  void add_tour() {
    Table table{"The tour", {"Place", "Edge", "Length"}};
    std::vector<std::string> places(network_.edges.size());
    for (const Arc arc : tour_) {
      places[arc.edge()] = fmt::format("e{}", table.rows.size() + 1);
      table.rows.push_back({places[arc.edge()], served_words(arc), amount(weight({&arc, 1}))});
    }
    Step& step =
        add_step(steps_.add_line("Fix the order and the direction of service"), "Fix the tour",
                 fmt::format("Each day serves the edges that are present in this order, by shortest paths "
                             "from one to the next, and all {} weigh C = {}.",
                             tour_.size(), amount(weight(tour_))),
                 std::move(table));
    mark_route(network_, Role::done, "A full day", solved_.day.walk, step);
    if (!steps_.summarised) step.edge_texts = places_ = std::move(places);
  }

  /// The way from the end of the edge at place `j` past the next `r`. Place 0 is the depot, and a way that
  /// runs over the end of the tour goes through it.
  std::vector<Walk> skipping(std::size_t j, std::size_t r) const {
    const auto path = [&](NodeId from, NodeId to) {
      ShortestPaths search(problem_.graph, problem_.costs);
      search.run(from, to);
      return Walk{from, search.path(to)};
    };
    const std::size_t n = tour_.size();
    const NodeId depot = problem_.start;
    const NodeId from = j == 0 ? depot : network_.head(tour_[j - 1]);
    if (j + r <= n) return {path(from, j + r == n ? depot : network_.tail(tour_[j + r]))};
    return {path(from, depot), path(depot, network_.tail(tour_[j + r - n - 1]))};
  }

  std::string place_words(std::size_t place) const {
    place %= tour_.size() + 1;
    return place == 0 ? "depot" : fmt::format("e{}", place);
  }

  void add_term(std::size_t line, std::size_t r) {
    Table table{std::string("The ways in ") + kTermNames[r], {"From", "To", "Nodes", "Distance"}};
    std::vector<MarkedWalk> example;
    for (std::size_t j = 0; j <= tour_.size(); ++j) {
      const std::vector<Walk> ways = skipping(j, r);
      std::vector<std::string> nodes{network_.nodes[ways[0].start].name};
      Walk whole{ways[0].start, {}};
      for (const Walk& way : ways) {
        if (!way.arcs.empty()) nodes.push_back(network_.nodes[end_of(network_, way)].name);
        whole.arcs.insert(whole.arcs.end(), way.arcs.begin(), way.arcs.end());
      }
      if (example.empty() && j > 0 && j + r < tour_.size() && !whole.arcs.empty()) {
        table.marked = {j};
        example = {{Role::done, "Present", {network_.tail(tour_[j - 1]), {tour_[j - 1]}}},
                   {Role::current, "The marked way", whole},
                   {Role::done, "", {network_.tail(tour_[j + r]), {tour_[j + r]}}}};
      }
      table.rows.push_back(
          {place_words(j), place_words(j + r + 1), joined(nodes, " → "), amount(weight(whole.arcs))});
    }
    const std::vector<Arc> skipped = table.marked.empty() ? std::vector<Arc>()
                                                          : std::vector(tour_.begin() + table.marked[0],
                                                                        tour_.begin() + table.marked[0] + r);
    Step& step =
        add_step(line, fmt::format("{} = {}", kTermNames[r], amount(solved_.terms[r])),
                 r == 0 ? "L⁰ adds up the ways from the end of each edge to the start of the next, which a "
                          "full day walks without serving."
                        : fmt::format("{} adds up the ways from the end of each edge to the start of the one "
                                      "that follows when {} absent.",
                                      kTermNames[r], r == 1 ? "one edge is" : fmt::format("{} edges are", r)),
                 std::move(table));
    step.edges = {{Role::barred, "Absent", edges_of(skipped)}};
    step.walks = std::move(example);
    step.edge_texts = places_;
  }

  void add_terms() {
    steps_.add_line("For r = 0, 1, …, n − 1,");
    const std::size_t line = steps_.add_line("  add up Lʳ, the ways that skip r edges");
    const std::size_t shown = steps_.summarised ? 0 : std::min(solved_.terms.size(), kMostTermsShownSingly);
    for (std::size_t r = 0; r < shown; ++r) add_term(line, r);
    if (shown == solved_.terms.size()) return;
    Table table{"Terms", {"r", "Lʳ"}};
    for (const double term : solved_.terms)
      table.rows.push_back({std::to_string(table.rows.size()), amount(term)});
    add_step(line, "Add up every Lʳ",
             "Lʳ adds up the ways from the end of each edge to the start of the one that follows when r "
             "edges are absent.",
             std::move(table));
  }

  void add_expectation(std::string line, std::string why, Table table) {
    const double expected = solved_.expected;
    Step& step = add_step(steps_.add_line(std::move(line)),
                          "The expected length is " + quantity(expected, network_.unit), std::move(why),
                          std::move(table));
    Row total(step.tables[0].headers.size());
    total.front() = "Total";
    total.back() = amount(expected);
    step.tables[0].add_marked(std::move(total));
    mark_route(network_, Role::done, "A full day", solved_.day.walk, step);
  }

  void add_formula_4(double p) {
    Table table{"Formula 4", {"Term", "Length", "Chance", "Product"}};
    const auto add_row = [&](std::string term, double length, double chance) {
      table.rows.push_back(
          {std::move(term), amount(length), short_number(chance, 4), amount(length * chance)});
    };
    add_row("C", weight(tour_), p);
    const std::vector<double> chances = apriori::term_weights(tour_.size(), p, solved_.terms.size());
    for (std::size_t r = 0; r < chances.size(); ++r)
      add_row(fmt::format("r = {}", r), solved_.terms[r], chances[r]);
    add_expectation(
        "Weigh C by p and Lʳ by p²(1 − p)ʳ, the last by p(1 − p)ʳ",
        fmt::format("A way in Lʳ is walked when the two edges at its ends are present and the r between "
                    "are absent, and each edge is present with chance p = {}.",
                    short_number(p)),
        std::move(table));
  }

  void add_formula_5() {
    Table table{"Formula 5", {"Present", "Length", "Chance", "Product"}};
    const std::vector<double>& chances = solved_.demand.counts;
    for (std::size_t count = 0; count < std::min(chances.size(), solved_.by_count.size()); ++count) {
      if (chances[count] == 0) continue;
      table.rows.push_back({std::to_string(count), amount(solved_.by_count[count]),
                            short_number(chances[count], 4),
                            amount(solved_.by_count[count] * chances[count])});
    }
    add_expectation(
        "Weigh the length for each number of present edges by its chance",
        "Every set of one size is as likely as another, so the Lʳ give the mean length for each size "
        "(formula 3).",
        std::move(table));
  }

  void add_shares() {
    Table table{"Formula 10", {"Edge", "Chance", "Share"}};
    if (!steps_.summarised) {
      Progress progress;
      const Distances distances(problem_.graph, problem_.costs, progress);
      const apriori::TourProblem problem{problem_, distances, apriori::required_edges(problem_),
                                         solved_.demand};
      const std::vector<double> shares = apriori::evaluate(problem, tour_, progress).shares;
      for (std::size_t place = 0; place < tour_.size(); ++place) {
        table.rows.push_back({served_words(tour_[place]),
                              short_number(solved_.demand.chance[tour_[place].edge()]),
                              amount(shares[place] * solved_.unit)});
      }
    }
    add_expectation(
        "Weigh each edge, and each way between two, by its own chance",
        "The chances differ, so there are no Lʳ: an edge's share is what it takes to come to it from the "
        "depot, serve it and go on to the next present edge, each times the chance of doing so.",
        std::move(table));
  }

  const SolvedTour& solved_;
  const Network& network_;
  const RouteProblem& problem_;
  const std::vector<Arc>& tour_;
  Steps& steps_;
  /// Each edge's place in the tour, such as "e3".
  std::vector<std::string> places_;
};

Steps apriori_steps(const SolvedTour& solved) {
  const SolvedRoute& day = solved.day;
  Steps steps{"The expected length of a tour", {}, {}, is_too_large_for_steps(day.network)};
  add_weights_step(day.network, day.weights, day.alpha, steps);
  TourSteps(solved, steps).add();
  show_weights(day.network, day.weights, steps);
  return steps;
}

}  // namespace
}  // namespace arcwalk::lesson

namespace arcwalk::apriori {

lesson::Steps Problem::steps(const Network& network, const Options& options, const Solution& solution) const {
  const Round round = set_up(network, options);
  const route::Setup& setup = round.setup;
  return lesson::apriori_steps({{network, setup.problem, setup.weights, options.alpha,
                                 solution.plan.routes.front().walk(), solution.lower_bound},
                                setup.scale.unit,
                                solution.tour,
                                round.demand,
                                solution.terms,
                                solution.by_count.value_or(std::vector<double>()),
                                solution.expected_length});
}

}  // namespace arcwalk::apriori
