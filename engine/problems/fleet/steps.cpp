// The working of a fleet. On a small network with vehicles that are alike it is path scanning and Ulusoy's
// split, or the one of them that was asked for. It always ends with the answer's own routes.

#include <fmt/core.h>

#include "lesson/words.hpp"
#include "problems/fleet/problem.hpp"
#include "problems/fleet/search/split.hpp"
#include "problems/fleet/textbook.hpp"
#include "problems/fleet/words.hpp"

namespace arcwalk::fleet {
namespace {

using lesson::Role;
using lesson::Table;

void mark_routes(const Network& network, const Solution& solution, lesson::Step& step) {
  for (std::size_t index = 0; index < solution.plan.routes.size(); ++index)
    lesson::mark_route(network, Role::part, vehicle_name(index), solution.plan.routes[index].walk(), step);
  step.nodes.push_back({Role::start, solution.depot, "Depot"});
}

Table table_of_routes(const Network& network, const Solution& solution) {
  Table table{"Routes", {"Vehicle", "Serves", "Load", "Cost"}};
  for (std::size_t index = 0; index < solution.figures.size(); ++index) {
    std::vector<std::string> served;
    const Route& route = solution.plan.routes[index];
    for (const std::uint32_t place : route.serving_steps())
      served.push_back(lesson::arc_words(network, route.steps[place].arc));
    table.rows.push_back({std::to_string(index + 1),
                          lesson::is_too_large_for_steps(network) ? count_of(served.size(), "street")
                                                                  : lesson::joined(served, ", "),
                          short_number(solution.figures[index].load, 3),
                          quantity(solution.figures[index].cost, network.unit)});
  }
  return lesson::abridged(std::move(table));
}

void add_plan(const Network& network, const Solution& solution, std::size_t line, const std::string& title,
              std::string why, lesson::Steps& steps) {
  lesson::Step& step = steps.add_step(
      line, fmt::format("{}: {}", title, quantity(solution.cost, network.unit)), std::move(why));
  step.tables = {table_of_routes(network, solution)};
  mark_routes(network, solution, step);
}

class Teacher {
 public:
  Teacher(const Network& network, const Options& options, lesson::Steps& steps)
      : network_(network),
        workshop_(network, options, progress_),
        instance_(workshop_.setup.instance),
        steps_(steps) {}

  void teach_scanning() {
    const Tours tours = scan_paths(workshop_, progress_);
    if (tours.empty()) return;
    const std::size_t start = steps_.add_line("Path scanning: while streets are left, start a vehicle");
    const std::size_t serve = steps_.add_line("  Serve the nearest street that still fits");
    const std::size_t home = steps_.add_line("  When none fits, go home");
    Table table{"Path scanning", {"Vehicle", "Street", "Way there", "Load", "Cost"}};
    std::vector<EdgeId> served;
    for (std::size_t index = 0; index < tours.size(); ++index) {
      const std::span<const WayId> ways = tours[index].ways;
      for (std::size_t count = 1; count <= ways.size(); ++count) {
        const WayId way = ways[count - 1];
        const Cost gap = workshop_.gaps.between(count == 1 ? kStart : instance_.ways[ways[count - 2]].to,
                                                instance_.ways[way].from);
        const Cost so_far = workshop_.ground.cost_of(ways.first(count)) -
                            workshop_.gaps.between(instance_.ways[way].to, kFinish);
        table.add_marked(
            {std::to_string(index + 1), street(way), cost(gap), load(ways.first(count)), cost(so_far)});
        lesson::Step& step = steps_.add_step(serve, vehicle_name(index) + " serves " + street(way),
                                             why_scanned(ways.first(count), gap));
        step.tables = {table};
        mark_scan(served, walk_of(ways.first(count), false), step);
        served.push_back(instance_.task_of(way).edge);
      }
      table.add_marked({std::to_string(index + 1), "Home",
                        cost(workshop_.gaps.between(instance_.ways[ways.back()].to, kFinish)), load(ways),
                        cost(workshop_.ground.cost_of(ways))});
      lesson::Step& step = steps_.add_step(
          home, vehicle_name(index) + " goes home",
          index + 1 == tours.size() ? "Every street is served."
                                    : "No street that is left would fit, so the next vehicle starts.");
      step.tables = {table};
      mark_scan(served, walk_of(ways, true), step);
    }
    add_plan(network_, workshop_.solution_of(tours), start, "Path scanning gives",
             "It never looks ahead, so the last vehicle gets whatever the others have left.", steps_);
  }

  void teach_split() {
    const std::vector<WayId> order = postman_order(workshop_, progress_);
    const std::vector<Cut> cuts = cheapest_cuts(workshop_.ground, order);
    const std::size_t tour = steps_.add_line("Ulusoy's split: order the streets as one postman would");
    const std::size_t cut = steps_.add_line("  V(j) = the least V(i) + cost of a route for i+1 … j");
    const std::size_t back = steps_.add_line("  Read the routes back from the last V");
    Table table{"The giant tour", {"j", "Street", "Demand", "V(j)", "Last route"}};
    for (std::size_t place = 0; place < order.size(); ++place)
      table.rows.push_back({std::to_string(place + 1), street(order[place]),
                            load(std::span(order).subspan(place, 1)), "", ""});
    lesson::Step& first = steps_.add_step(
        tour, "Order the streets in one giant tour",
        "A postman's route with no limits gives an order in which each street is close to the next.");
    first.tables = {table};
    first.walks.push_back({Role::done, "The giant tour", walk_of(order, true)});
    mark_depot(first);
    for (std::size_t end = 1; end < cuts.size(); ++end) {
      const std::size_t begin = cuts[end].before;
      table.rows[end - 1][3] = cost(cuts[end].cost);
      table.rows[end - 1][4] = range(begin, end);
      table.marked = {end - 1};
      lesson::Step& step =
          steps_.add_step(cut, fmt::format("V({}) = {}", end, cost(cuts[end].cost)),
                          fmt::format("V({}) is the least cost of serving the first {}. Of the last routes "
                                      "that fit, the one that serves no. {} is best.",
                                      end, end == 1 ? "street" : count_of(end, "street"), range(begin, end)));
      step.tables = {last_routes(order, cuts, end), table};
      step.edges.push_back({Role::done, "Earlier routes", edges_of(std::span(order).first(begin))});
      step.walks.push_back(
          {Role::current, "The last route", walk_of(std::span(order).first(end).subspan(begin), true)});
      mark_depot(step);
    }
    add_plan(network_, workshop_.solution_of(tours_between(cuts, order)), back, "The split gives",
             "No other cuts of this order cost less. Another order might.", steps_);
  }

 private:
  std::string street(WayId way) const {
    return lesson::arc_words(network_, instance_.streets[instance_.ways[way].arc.index]);
  }
  std::string cost(Cost count) const { return quantity(instance_.cost_units.value(count), network_.unit); }
  static std::string range(std::size_t begin, std::size_t end) {
    return begin + 1 == end ? std::to_string(end) : fmt::format("{} to {}", begin + 1, end);
  }

  Cost demand_of(std::span<const WayId> ways) const {
    Cost demand = 0;
    for (const WayId way : ways) demand += instance_.task_of(way).demand;
    return demand;
  }
  std::string load(std::span<const WayId> ways) const {
    return short_number(instance_.load_units.value(demand_of(ways)), 3);
  }

  std::vector<EdgeId> edges_of(std::span<const WayId> ways) const {
    std::vector<EdgeId> edges;
    for (const WayId way : ways) edges.push_back(instance_.task_of(way).edge);
    return edges;
  }

  Walk walk_of(std::span<const WayId> ways, bool goes_home) {
    Route route{workshop_.setup.depot(), workshop_.tracer.street_course_of(ways).steps};
    while (!goes_home && !route.steps.back().serves) route.steps.pop_back();
    return route.walk();
  }

  void mark_depot(lesson::Step& step) const {
    step.nodes.push_back({Role::start, workshop_.setup.depot(), "Depot"});
  }

  void mark_scan(const std::vector<EdgeId>& served, Walk walk, lesson::Step& step) const {
    step.edges.push_back({Role::done, "Served before", served});
    step.walks.push_back({Role::current, "This vehicle", std::move(walk)});
    mark_depot(step);
  }

  std::string why_scanned(std::span<const WayId> ways, Cost gap) const {
    const bool is_half_full =
        2 * demand_of(ways.first(ways.size() - 1)) >= workshop_.ground.limits.capacities[0];
    return fmt::format("{} Of streets equally near, a vehicle that is {}.",
                       gap == 0 ? "It begins right here, and fits."
                                : "No street that fits is nearer than " + cost(gap) + ".",
                       is_half_full ? "half full or more takes the one that ends nearest to the depot"
                                    : "less than half full takes the one that ends farthest from the depot");
  }

  Table last_routes(std::span<const WayId> order, std::span<const Cut> cuts, std::size_t end) const {
    const Limits& limits = workshop_.ground.limits;
    Table table{"The last route could be", {"Streets", "Load", "Cost", "V before", "Sum"}};
    for (std::size_t begin = end; begin-- > 0;) {
      const std::span<const WayId> ways = order.first(end).subspan(begin);
      const Cost own = workshop_.ground.cost_of(ways);
      const bool fits = demand_of(ways) <= limits.capacities[0] && own <= limits.shift;
      if (begin == cuts[end].before) table.marked = {table.rows.size()};
      table.rows.push_back({range(begin, end), load(ways), cost(own), cost(cuts[begin].cost),
                            fits ? cost(cuts[begin].cost + own) : "Too much"});
      if (!fits && begin <= cuts[end].before) break;
    }
    return table;
  }

  const Network& network_;
  Progress progress_;
  Workshop workshop_;
  const Instance& instance_;
  lesson::Steps& steps_;
};

std::size_t services_in(const Plan& plan) {
  std::size_t services = 0;
  for (const Route& route : plan.routes) services += route.serving_steps().size();
  return services;
}

}  // namespace

lesson::Steps Problem::steps(const Network& network, const Options& options, const Solution& solution) const {
  lesson::Steps steps{!options.heuristic                         ? "Routes for a fleet"
                      : options.heuristic == Heuristic::scanning ? "Path scanning"
                                                                 : "Ulusoy's split"};
  const ArcWeights weights = weights_at(network, options.alpha);
  lesson::add_weights_step(network, weights, options.alpha, steps);
  const std::size_t services = services_in(solution.plan);
  steps.summarised = lesson::is_too_large_for_steps(network) || services > lesson::kMostEdgesInFull;
  const bool is_textbook = !options.balance && options.refill.empty() && !options.has_unlike_vehicles();
  const bool is_taught = is_textbook && !steps.summarised && services > 0;
  if (is_taught) {
    Teacher teacher(network, options, steps);
    if (options.heuristic != Heuristic::split) teacher.teach_scanning();
    if (options.heuristic != Heuristic::scanning) teacher.teach_split();
  }
  if (!is_taught || !options.heuristic) {
    const std::string why = options.heuristic ? "The network is too large to show each step."
                            : solution.optimal
                                ? "No plan is better. Arcwalk tries every way to share a few streets, and "
                                  "proves a bound for more."
                                : "The search takes a few neighbouring streets out of their routes and puts "
                                  "each back where it adds least, a great many times.";
    add_plan(network, solution,
             steps.add_line(options.heuristic ? "Apply the method" : "Search for the best plan"),
             options.heuristic  ? "The method gives"
             : solution.optimal ? "The optimum"
                                : "The best plan found",
             why, steps);
  }
  lesson::show_weights(network, weights, steps);
  return steps;
}

}  // namespace arcwalk::fleet
