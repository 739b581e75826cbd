#include "problems/fleet/controls.hpp"

#include <fmt/core.h>

#include "graph/cost.hpp"
#include "io/amounts.hpp"
#include "io/text/weight_cell.hpp"
#include "look/icons.hpp"
#include "model/numbers.hpp"
#include "problems/controls.hpp"
#include "problems/fleet/solution.hpp"
#include "problems/fleet/terms.hpp"

namespace arcwalk::ui {
namespace {

using fleet::Heuristic;
using fleet::kBalance;
using fleet::kCapacity;
using fleet::kClasses;
using fleet::kHeuristic;
using fleet::kRefill;
using fleet::kRounds;
using fleet::kShape;
using fleet::kShift;
using fleet::kTips;
using fleet::kTripCost;
using fleet::kVehicles;
using fleet::Shape;

/// The unit in which a person gives a shift.
struct Measure {
  const char* name = "";
  double size = 1;
};

Measure measure_of(App& app) {
  const Unit unit = app.request().has(kRules) ? Unit::seconds : app.network().unit;
  return unit == Unit::metres    ? Measure{" in km", 1000}
         : unit == Unit::seconds ? Measure{" in minutes", 60}
                                 : Measure();
}

/// Two digits, and no less.
double rounded_up(double amount) {
  const double step = 1 / power_of_ten_within(100 / std::max(amount, 1e-9));
  return tidy(std::ceil(amount / step) * step);
}

/// What the textbook methods cannot take goes when one is chosen, and takes their place when it is set.
void set_beyond_textbook(App& app, const Request& request, const std::string& label) {
  const auto options = request.as<fleet::Options>();
  const bool is_textbook = !options.balance && options.refill.empty() && !options.has_unlike_vehicles();
  app.set_request(is_textbook ? request : request.with(kHeuristic, {}), label);
}

void set_vehicles(App& app, std::optional<double> count) {
  std::vector<double> capacity = app.request().get(kCapacity);
  if (capacity.size() > 1) capacity.resize(static_cast<std::size_t>(count.value_or(1)), capacity.back());
  app.set_request(app.request().with(kVehicles, count).with(kCapacity, capacity), "Set the vehicles");
}

void vehicles_control(App& app) {
  const std::optional<std::size_t> most = app.request().as<fleet::Options>().most_vehicles();
  const auto* solution = app.solution<fleet::Solution>();
  auto count =
      static_cast<double>(most.value_or(solution ? std::max<std::size_t>(solution->vehicles_used(), 1) : 2));
  if (most && number_control("Vehicles", count, {1, 12, 1}, {1, fleet::kMostVehicles}))
    set_vehicles(app, std::round(count));
  bool is_balanced = app.request().get(kBalance);
  if (toggle("Equal shares", is_balanced)) {
    const Request request = app.request().with(kBalance, is_balanced);
    set_beyond_textbook(app, most ? request : request.with(kVehicles, count), "Set “Equal shares”");
  }
  bool is_free = !most;
  if (!toggle("As many vehicles as needed", is_free)) return;
  if (!is_free) return set_vehicles(app, count);
  std::vector<double> capacity = app.request().get(kCapacity);
  capacity.resize(std::min<std::size_t>(capacity.size(), 1));
  app.set_request(app.request().with(kVehicles, {}).with(kCapacity, capacity).with(kBalance, false),
                  "Set the vehicles");
}

void shift_control(App& app) {
  const std::optional<double> shift = app.request().get(kShift);
  const auto* solution = app.solution<fleet::Solution>();
  const Measure measure = measure_of(app);
  bool is_on = shift.has_value();
  double shown = shift.value_or(solution ? rounded_up(solution->longest / measure.size) * measure.size
                                         : 10 * measure.size) /
                 measure.size;
  bool changed = toggle("Limit each route", is_on);
  if (shift) changed |= amount_field(std::string("Longest route") + measure.name, shown);
  if (changed)
    app.set_option(kShift, is_on ? std::optional(tidy(shown * measure.size)) : std::nullopt,
                   "Set the longest route");
}

void capacity_control(App& app) {
  constexpr std::size_t kMostListed = 12;
  const auto options = app.request().as<fleet::Options>();
  const auto* solution = app.solution<fleet::Solution>();
  std::vector<double> capacity = options.capacity;
  bool is_on = !capacity.empty();
  if (toggle("Limit each load", is_on)) {
    double heaviest = 1;
    for (const fleet::Figures& figures : solution ? solution->figures : std::vector<fleet::Figures>())
      heaviest = std::max(heaviest, figures.load);
    const Request request =
        app.request().with(kCapacity, is_on ? std::vector{rounded_up(heaviest)} : std::vector<double>());
    return app.set_request(is_on ? request : request.with(kRefill, {}).with(kTips, false),
                           "Set the capacity");
  }
  if (!is_on) return;
  bool changed = false;
  for (std::size_t vehicle = 0; vehicle < capacity.size(); ++vehicle)
    changed |=
        amount_field(capacity.size() == 1 ? "Capacity" : fmt::format("Capacity of vehicle {}", vehicle + 1),
                     capacity[vehicle]);
  const std::size_t vehicles = options.most_vehicles().value_or(0);
  bool differs = capacity.size() > 1;
  if ((differs || (vehicles > 1 && vehicles <= kMostListed)) && toggle("One for each vehicle", differs)) {
    capacity.resize(differs ? vehicles : 1, capacity.front());
    changed = true;
  }
  if (!io::AmountColumns(app.network()).demand)
    caption(app.network().unit == Unit::metres && !options.rules
                ? "A street's demand is its length in metres."
                : "A street's demand is its weight.");
  if (changed) set_beyond_textbook(app, app.request().with(kCapacity, capacity), "Set the capacity");
}

void set_refills(App& app, const std::vector<std::string>& names) {
  set_beyond_textbook(
      app, app.request().with(kRefill, names).with(kTips, app.request().get(kTips) && !names.empty()),
      "Set the refills");
}

void refill_control(App& app) {
  if (!app.request().has(kCapacity)) return;
  const std::vector<std::string> names = app.request().get(kRefill);
  caption("Refill at");
  for (const std::string& name : names) {
    if (!row(name, "Remove")) continue;
    std::vector<std::string> others = names;
    std::erase(others, name);
    set_refills(app, others);
  }
  const std::string hint = "Click the node at which vehicles can refill";
  const bool is_picking = app.node_pick && app.node_pick->hint == hint;
  if (button("Add a refill node", {.icon = icon::kPick,
                                   .emphasis = is_picking ? Emphasis::primary : Emphasis::normal,
                                   .width = kFill})) {
    const auto add = [&app](NodeId node) {
      std::vector<std::string> more = app.request().get(kRefill);
      std::erase(more, app.network().nodes[node].name);
      more.push_back(app.network().nodes[node].name);
      set_refills(app, more);
    };
    app.node_pick = is_picking ? std::nullopt : std::optional(NodePick{hint, add});
  }
  if (!names.empty()) flag_control(app, "Unload before going home", kTips);
}

/// A dropdown of an option's values, each with its label. Any but the default is set on `base`.
template <class T>
void choice_control(App& app, const char* label, const Option<T>& option,
                    const std::vector<std::pair<T, std::string>>& choices, const Request& base) {
  const T current = app.request().get(option);
  const auto chosen = std::find_if(choices.begin(), choices.end(),
                                   [&](const auto& choice) { return choice.first == current; });
  caption(label);
  dropdown(label, chosen == choices.end() ? "" : chosen->second, [&] {
    for (const auto& [value, text] : choices) {
      if (!row(text, {}, value == current)) continue;
      const bool drops_settings = value && base != app.request();
      app.set_request((value ? base : app.request()).with(option, value), std::string("Set “") + label + "”");
      if (drops_settings)
        app.notify(Tone::warning, text +
                                      " knows no equal shares, refills or unlike vehicles, so those are off. "
                                      "Undo brings them back.");
    }
  });
}

/// What the controls ask of a network, found once for each.
struct Columns {
  bool has_roads = false;
  bool has_uncertain_amounts = false;
};

Columns columns_of(const std::shared_ptr<const Network>& network) {
  static std::weak_ptr<const Network> known;
  static Columns columns;
  if (std::exchange(known, network).lock() == network) return columns;
  columns = {fleet::road_column(*network).has_value(), false};
  for (const std::size_t column : io::AmountColumns(*network).all()) {
    for (const Edge& edge : network->edges)
      columns.has_uncertain_amounts |=
          io::looks_like_weight(edge.attribute(column)) && !io::plain_number(edge.attribute(column));
  }
  return columns;
}

void classes_control(App& app) {
  const Network& network = app.network();
  const bool has_column = column_called(network, "class").has_value();
  std::vector<std::pair<std::optional<std::string>, std::string>> choices{
      {std::nullopt, has_column ? "By the column class" : "Any street"}};
  if (has_column) choices.emplace_back("none", "Any street");
  if (columns_of(app.document().network).has_roads) choices.emplace_back("road", "Main roads");
  const std::optional<std::string> current = app.request().get(kClasses);
  if (current && current != "none" && current != "road")
    choices.emplace_back(current, "By the column " + *current);
  if (choices.size() > 1) choice_control(app, "Serve first", kClasses, choices, app.request());
}

void more_controls(App& app) {
  refill_control(app);
  double trip_cost = app.request().get(kTripCost).value_or(0) / measure_of(app).size;
  if (amount_field(std::string("Trip cost") + measure_of(app).name, trip_cost))
    app.set_option(kTripCost,
                   trip_cost > 0 ? std::optional(tidy(trip_cost * measure_of(app).size)) : std::nullopt,
                   "Set what a trip costs");
  const Shape usual = app.network().is_map ? Shape::districts : Shape::shortest;
  bool keeps_to_districts = app.request().get(kShape).value_or(usual) == Shape::districts;
  if (toggle("Keep to districts", keeps_to_districts)) {
    const Shape shape = keeps_to_districts ? Shape::districts : Shape::shortest;
    app.set_option(kShape, shape == usual ? std::nullopt : std::optional(shape), "Set “Keep to districts”");
  }
  std::vector<double> capacity = app.request().get(kCapacity);
  capacity.resize(std::min<std::size_t>(capacity.size(), 1));
  const Request plain = app.request()
                            .with(kBalance, false)
                            .with(kRefill, {})
                            .with(kTips, false)
                            .with(kRounds, {})
                            .with(kCapacity, capacity);
  choice_control(app, "Method", kHeuristic,
                 {{std::nullopt, "The best plan"},
                  {Heuristic::scanning, "Path scanning"},
                  {Heuristic::split, "Ulusoy's split"}},
                 plain);
}

}  // namespace

void fleet_controls(App& app) {
  static bool shows_more = false;
  node_control(app, "Start", kDepot, {{"The default depot", std::nullopt}});
  vehicles_control(app);
  shift_control(app);
  capacity_control(app);
  classes_control(app);
  reachable_control(app);
  alpha_control(app, columns_of(app.document().network).has_uncertain_amounts);
  if (fold("Refills and method", shows_more)) more_controls(app);
  search_control(app);
}

}  // namespace arcwalk::ui
