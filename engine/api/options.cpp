#include "api/options.hpp"

#include <algorithm>
#include <cmath>

#include "api/priority_setup.hpp"
#include "api/verbs.hpp"

namespace arcwalk::api {
namespace {

constexpr VerbSet kEvery{Verb::route, Verb::sweep,    Verb::apriori, Verb::tree,
                         Verb::path,  Verb::reliable, Verb::convert};
constexpr VerbSet kPostman{Verb::route, Verb::sweep, Verb::apriori};

/// A field of the reading options, as a field of the request.
template <class T>
constexpr T Request::*reading(T io::ReadOptions::*field) {
  return field;
}

constexpr Option kOptions[] = {
    {"depot", "N|any", &Request::depot, kPostman,
     "Where the route starts. With \"any\", and no --end, it starts and ends where that is shortest."},
    {"depot_at", "LAT,LON", &Request::depot_at, kPostman, "Start at the junction nearest to this place."},
    {"end", "N|any", &Request::end, {Verb::route, Verb::sweep}, "Where the route ends, if not at the depot."},
    {"alpha",
     "A",
     &Request::alpha,
     {Verb::route, Verb::apriori},
     "Weigh each edge at this confidence level, between 0 and 1, and not at its expected value."},
    {"reachable",
     "",
     &Request::reachable,
     {Verb::route, Verb::sweep, Verb::apriori, Verb::tree},
     "Leave out the required edges that no route can cover, or the nodes that no tree can join."},
    {"rules",
     "FILE",
     &Request::rules,
     {Verb::route, Verb::sweep, Verb::apriori, Verb::tree, Verb::path, Verb::convert},
     "Turn lengths into uncertain times, by a pace and a spread for each road class."},

    {"priority",
     "N,N",
     &Request::priority,
     {Verb::route},
     "Reach these nodes as early as a shortest route can, the most urgent first."},
    {"delay_costs",
     "C,C",
     &Request::delay_costs,
     {Verb::route},
     "A price for each priority node's wait. The route then has the least length + Σ price × arrival."},

    {"tolerance",
     "T",
     &Request::tolerance,
     {Verb::sweep},
     "Stop once the curve is within this much weight of the truth."},
    {"within",
     "W",
     &Request::within,
     {Verb::sweep},
     "Also say how sure it is that the route weighs at most this."},

    {"from", "N", &Request::from, {Verb::tree, Verb::path, Verb::reliable}, "The node at which to start."},
    {"to", "N", &Request::to, {Verb::path, Verb::reliable}, "The node to reach."},
    {"strongest",
     "",
     &Request::strongest,
     {Verb::reliable},
     "Judge a route by its weakest edge, and not by the product of its edges."},

    {"p", "P", &Request::p, {Verb::apriori}, "The chance that an edge needs service on a day, from 0 to 1."},
    {"present",
     "P0,P1,...",
     &Request::present,
     {Verb::apriori},
     "The chances that 0, 1, 2, ... edges need service, any edges being as likely as any others."},
    {"free", "", &Request::free, {Verb::apriori}, "Allow any order, even one that makes a full day longer."},
    {"tour",
     "FILE",
     &Request::tour,
     {Verb::apriori},
     "Only evaluate the tour in this JSON file, such as an earlier result."},
    {"days", "N", &Request::days, {Verb::apriori}, "Also simulate this many random days on the tour."},

    {"method",
     "exact|paper",
     &Request::method,
     {Verb::route, Verb::tree, Verb::path, Verb::reliable},
     "Answer exactly (the default), or by the paper's own method, which may miss the optimum."},
    {"steps",
     "",
     &Request::steps,
     {Verb::route, Verb::sweep, Verb::apriori, Verb::tree, Verb::path, Verb::reliable},
     "Show the working, step by step."},
    {"euler",
     "fleury|hierholzer",
     &Request::euler,
     {Verb::route},
     "How --steps puts a route in order (default fleury)."},
    {"time_limit",
     "SECONDS",
     &Request::time_limit,
     {Verb::route, Verb::sweep, Verb::apriori, Verb::reliable},
     "Search for this long, or until the answer is proven, and give the best found."},
    {"seed", "S", &Request::seed, kPostman, "The seed of a search's random choices (default 1)."},
    {"stage_km",
     "KM",
     &Request::stage_km,
     {Verb::route, Verb::apriori},
     "Cut a GPX route into stages of about this length."},

    {"profile", "walk|bike|drive|any", reading(&Request::profile), kEvery,
     "Which ways of a map count (default walk)."},
    {"weight", "COLUMN", reading(&Request::weight), kEvery, "The column or property that holds the weight."},
    {"nodes", "FILE", reading(&Request::nodes), kEvery, "A node list with the nodes' positions."},
    {"snap", "DISTANCE", reading(&Request::snap), kEvery,
     "Join the lines of a GeoJSON file that end this close."},
    {"encoding", "NAME", reading(&Request::encoding), kEvery,
     "The code page of a text file that is not Unicode, such as windows-1251."},
    {"decimal", "point|comma", reading(&Request::decimal), kEvery,
     "The decimal mark, where a file's numbers leave it open."},
};

/// Two options that have no meaning together, and why.
struct Conflict {
  std::string_view first;
  std::string_view second;
  std::string_view reason;
};
constexpr Conflict kConflicts[] = {
    {"euler", "priority", "the priority legs put the route in order"},
    {"depot", "depot_at", "each of them sets the depot"},
    {"p", "present", "each of them says which edges need service"},
    {"tour", "free", "a given tour is evaluated as it is, without a search"},
};

const Option& option_named(std::string_view name) {
  return *std::find_if(std::begin(kOptions), std::end(kOptions),
                       [&](const Option& option) { return option.name == name; });
}

void check_verb_takes(const Option& option, Verb verb) {
  if (option.verbs.has(verb)) return;
  std::vector<std::string> takers;
  for (const VerbEntry& entry : all_verbs()) {
    if (option.verbs.has(entry.verb)) takers.emplace_back(entry.name);
  }
  throw Error(ErrorCode::bad_usage, option.flag() + " has no meaning for " +
                                        std::string(entry_of(verb).name) + ". Leave it out: it is for " +
                                        list_of(takers) + ".");
}

void check_range(std::string_view name, std::optional<double> value, bool holds, std::string_view range) {
  if (!value || (holds && std::isfinite(*value))) return;
  throw Error(ErrorCode::bad_input, option_named(name).flag() + " is " + exact_number(*value) +
                                        ", and must be " + std::string(range) + ".");
}

void check_choice(std::string_view name, const std::optional<std::string>& value, const std::string& first,
                  const std::string& second) {
  if (!value || value == first || value == second) return;
  throw Error(ErrorCode::bad_usage, option_named(name).flag() + " takes " + first + " or " + second +
                                        ", and not " + in_quotes(*value) + ".");
}

void check_values(const Request& request) {
  check_choice("method", request.method, "exact", "paper");
  check_choice("euler", request.euler, "fleury", "hierholzer");
  if (request.euler && !request.steps) {
    throw Error(ErrorCode::bad_usage, "--euler chooses how the steps are shown. Add --steps.");
  }
  check_range("alpha", request.alpha, request.alpha > 0 && request.alpha < 1,
              "a confidence level α strictly between 0 and 1. For 90%, write 0.9");
  check_range("time_limit", request.time_limit, request.time_limit >= 0, "0 or more seconds");
  check_range("tolerance", request.tolerance, request.tolerance >= 0, "a weight of 0 or more");
  check_range("within", request.within, request.within >= 0, "a weight of 0 or more");
  check_range("stage_km", request.stage_km, request.stage_km > 0, "a length above 0");
  check_range("p", request.p, request.p >= 0 && request.p <= 1, "a chance from 0 to 1. For 20%, write 0.2");
  const double days = request.days.value_or(1);
  check_range("days", request.days, days >= 1 && days <= 1e6 && days == std::floor(days),
              "a whole number from 1 to 1000000");
  const double seed = request.seed.value_or(0);
  check_range("seed", request.seed, seed >= 0 && seed <= 0x1p53 && seed == std::floor(seed),
              "a whole number from 0 to 2^53");
}

}  // namespace

std::string Option::flag() const {
  std::string text = "--" + std::string(name);
  std::replace(text.begin(), text.end(), '_', '-');
  return text;
}

bool Option::is_set(const Request& request) const {
  static const Request kUnset;
  return std::visit([&](auto member) { return request.*member != kUnset.*member; }, field);
}

std::span<const Option> all_options() { return kOptions; }

void check_request(const Request& request) {
  for (const Option& option : kOptions) {
    if (option.is_set(request)) check_verb_takes(option, request.verb);
  }
  for (const Conflict& conflict : kConflicts) {
    const Option& first = option_named(conflict.first);
    const Option& second = option_named(conflict.second);
    if (!first.is_set(request) || !second.is_set(request)) continue;
    throw Error(ErrorCode::bad_usage, first.flag() + " and " + second.flag() + " cannot be used together: " +
                                          std::string(conflict.reason) + ". Leave one out.");
  }
  check_values(request);
  check_priority_options(request);
}

}  // namespace arcwalk::api
