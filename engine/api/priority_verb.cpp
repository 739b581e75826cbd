#include "api/priority_verb.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "api/call.hpp"
#include "api/priority_setup.hpp"
#include "api/route_verb.hpp"
#include "model/numbers.hpp"
#include "model/verify.hpp"
#include "postman/priority/solve.hpp"

namespace arcwalk::api {
namespace {

constexpr std::size_t kMostNamedInASentence = 8;

struct Arrival {
  /// The node's first place in the walk's nodes.
  std::size_t step = 0;
  double time = 0;
};

/// A walk as the priority nodes see it, worked out from the user's weights with none of the solver's code.
struct Timetable {
  double cost = 0;
  /// Nothing for a node that the walk misses.
  std::vector<std::optional<Arrival>> arrivals;
};

Timetable timetable_of(const Network& network, const ArcWeights& weights, const Walk& walk,
                       std::span<const NodeId> nodes) {
  std::vector<std::optional<Arrival>> first(network.nodes.size());
  first[walk.start] = Arrival{};
  Sum time;
  for (std::size_t step = 0; step < walk.arcs.size(); ++step) {
    time += weights[walk.arcs[step].index];
    std::optional<Arrival>& arrival = first[network.head(walk.arcs[step])];
    if (!arrival) arrival = Arrival{step + 1, time.value()};
  }
  Timetable table{total_weight(weights, walk.arcs), {}};
  for (const NodeId node : nodes) {
    table.arrivals.push_back(first[node]);
    if (auto& arrival = table.arrivals.back()) arrival->time = tidy(arrival->time);
  }
  return table;
}

/// One solution, checked, in the words and fields of a result.
class Report {
 public:
  Report(const Call& call, const PostmanSetup& setup, const priority::Problem& problem,
         const priority::Solution& solution)
      : call_(call),
        setup_(setup),
        solution_(solution),
        names_(call.request.priority),
        delays_(call.request.delay_costs),
        plain_(timetable_of(call.network, setup.weights, solution.plain, problem.nodes)) {
    const Timetable table = timetable_of(call.network, setup.weights, solution.route.walk, problem.nodes);
    cost_ = table.cost;
    for (const std::optional<Arrival>& arrival : table.arrivals) {
      verify(arrival.has_value(), "the walk misses a priority node");
      take_arrival(arrival.value_or(Arrival{}));
    }
  }

  Answer answer() const {
    Route route = solution_.route;
    // With delay costs a longer route is no failure, and its length needs no apology.
    if (!delays_.empty()) route.lower_bound = route.cost;
    Answer answer = route_answer(call_, setup_, route);
    answer.optimal = solution_.proven;
    add_fields(answer.fields);
    if (!delays_.empty()) answer.summary.front() = objective_sentence();
    answer.summary.insert(answer.summary.begin() + 1, arrivals_sentence());
    answer.summary.insert(answer.summary.end(), {proof_sentence(), plain_sentence()});
    return answer;
  }

 private:
  double in_weights(double cost) const { return tidy(cost * setup_.unit); }
  std::string amount(double value) const { return quantity(value, call_.network.unit); }
  bool by_paper() const { return call_.request.method == "paper"; }

  void take_arrival(Arrival arrival) {
    const Cost claimed = solution_.score.arrivals[times_.size()];
    const Cost bound = solution_.arrival_bounds[times_.size()];
    verify_total(static_cast<double>(claimed) * setup_.unit, arrival.time,
                 setup_.rounding * static_cast<double>(arrival.step));
    verify(bound <= claimed, "an arrival is before its lower bound");
    steps_.push_back(arrival.step);
    times_.push_back(arrival.time);
    bounds_.push_back(bound == claimed ? arrival.time
                                       : std::min(in_weights(static_cast<double>(bound)), arrival.time));
  }

  double objective() const {
    return tidy(std::inner_product(delays_.begin(), delays_.end(), times_.begin(), cost_));
  }
  double objective_bound() const {
    return solution_.proven ? objective() : std::min(in_weights(solution_.objective_bound), objective());
  }

  /// The walk cut at each arrival, in the order walked. The last leg leads to no priority node.
  Json legs_json() const {
    std::vector<std::size_t> ranks(steps_.size());
    std::iota(ranks.begin(), ranks.end(), 0);
    std::sort(ranks.begin(), ranks.end(),
              [&](std::size_t a, std::size_t b) { return steps_[a] < steps_[b]; });
    const std::span<const Arc> arcs = solution_.route.walk.arcs;
    Json legs = Json::array();
    std::size_t begin = 0;
    const auto add_leg = [&](Json to, std::size_t end) {
      if (end == begin) return;
      const double cost = total_weight(setup_.weights, arcs.subspan(begin, end - begin));
      legs.push_back({{"to", std::move(to)}, {"from_step", begin}, {"to_step", end}, {"cost", cost}});
      begin = end;
    };
    for (const std::size_t rank : ranks) add_leg(names_[rank], steps_[rank]);
    add_leg(nullptr, arcs.size());
    return legs;
  }

  void add_fields(Json& fields) const {
    Json walk = std::move(fields["walk"]);
    fields.erase("walk");
    fields["priority"] = names_;
    fields["arrivals"] = times_;
    fields["arrival_bounds"] = bounds_;
    fields["arrival_steps"] = steps_;
    if (!delays_.empty()) {
      const Route& route = solution_.route;
      if (!route.optimal()) fields["lower_bound"] = in_weights(static_cast<double>(route.lower_bound));
      fields["objective"] = objective();
      fields["objective_bound"] = objective_bound();
    }
    fields["legs"] = legs_json();
    Json plain_times = Json::array();
    for (const auto& arrival : plain_.arrivals) plain_times.push_back(arrival ? Json(arrival->time) : Json());
    fields["plain"] = {{"cost", plain_.cost}, {"arrivals", std::move(plain_times)}};
    fields["walk"] = std::move(walk);
  }

  /// A list of what `item` says of the first few ranks.
  template <class Item>
  std::string listed(Item item) const {
    std::vector<std::string> items;
    for (std::size_t rank = 0; rank < std::min(names_.size(), kMostNamedInASentence); ++rank)
      items.push_back(item(rank));
    return list_of(items, names_.size());
  }

  std::string objective_sentence() const {
    const Unit unit = call_.network.unit;
    std::string opening = "With";
    if (has_uncertain_weights(call_.network)) {
      opening = call_.request.alpha ? "At α = " + short_number(*call_.request.alpha) + " and with"
                                    : "At expected weights and with";
    }
    return fmt::format("{} its delays, the best route{} scores {}: {} for the route and {} for waiting.",
                       opening, solution_.proven ? "" : " found", amount(objective()),
                       in_words_and_digits(cost_, unit), amount(tidy(objective() - cost_)));
  }

  std::string arrivals_sentence() const {
    const std::string arrivals = listed([&](std::size_t rank) {
      return names_[rank] + (steps_[rank] == 0 ? " at the start" : " after " + amount(times_[rank]));
    });
    return (by_paper() ? "By the paper's method it reaches " : "It reaches ") + arrivals + ".";
  }

  std::string plain_sentence() const {
    const std::string arrivals = listed([&](std::size_t rank) {
      const std::optional<Arrival>& arrival = plain_.arrivals[rank];
      if (!arrival) return names_[rank] + " never";
      return names_[rank] + (arrival->step == 0 ? " at the start" : " after " + amount(arrival->time));
    });
    const std::string cost = plain_.cost == cost_ ? "" : " (" + amount(plain_.cost) + " in all)";
    return "The plain route" + cost + " reaches " + arrivals + ".";
  }

  std::string proof_sentence() const {
    if (!delays_.empty()) {
      if (solution_.proven) return "No route scores less.";
      return fmt::format("No route scores below {}, so this one is within {}% of the optimum.",
                         amount(objective_bound()),
                         short_number(100 * (objective() - objective_bound()) / objective(), 2));
    }
    if (solution_.proven) return "No route as short does better, priority by priority.";
    return fmt::format("The arrivals are not proven earliest. The lower {} {}.",
                       names_.size() == 1 ? "bound is" : "bounds are",
                       listed([&](std::size_t rank) { return amount(bounds_[rank]); }));
  }

  const Call& call_;
  const PostmanSetup& setup_;
  const priority::Solution& solution_;
  const std::vector<std::string>& names_;
  const std::vector<double>& delays_;
  Timetable plain_;
  double cost_ = 0;
  /// By rank.
  std::vector<std::size_t> steps_;
  std::vector<double> times_;
  std::vector<double> bounds_;
};

}  // namespace

Answer solve_with_priorities(Call& call, const PostmanSetup& setup) {
  const priority::Problem problem = set_up_priorities(call.network, call.request, setup);
  const auto answer_of = [&](const priority::Solution& solution) {
    return Report(call, setup, problem, solution).answer();
  };
  const auto method = call.request.method == "paper" ? priority::Method::paper : priority::Method::exact;
  return answer_of(priority::solve(
      problem, method, {call.progress, call.seed()},
      [&](const priority::Solution& solution) { call.offer([&] { return answer_of(solution); }); }));
}

}  // namespace arcwalk::api
