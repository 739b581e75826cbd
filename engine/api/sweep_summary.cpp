#include "api/sweep_summary.hpp"

#include <fmt/core.h>

#include "api/postman_setup.hpp"
#include "model/numbers.hpp"

namespace arcwalk::api {
namespace {

using sweep::Segment;

std::string headline(Unit unit, std::span<const Segment> segments) {
  const Segment& first = segments.front();
  const Segment& last = segments.back();
  const char* const verb = unit == Unit::seconds ? "takes" : "costs";
  if (first.cost.low == last.cost.high) {
    return fmt::format("The shortest route {} {} at every α.", verb,
                       in_words_and_digits(first.cost.low, unit));
  }
  return fmt::format("As α goes from {} to {}, the shortest route {} from {} to {}.",
                     short_number(first.alpha.low), short_number(last.alpha.high), verb,
                     in_words_and_digits(first.cost.low, unit), in_words_and_digits(last.cost.high, unit));
}

std::string changes(const SweepFindings& found) {
  constexpr std::size_t kNamed = 6;
  const std::vector<Segment>& segments = found.envelope.segments;
  std::vector<std::string> alphas;
  std::size_t count = 0;
  for (std::size_t i = 1; i < segments.size(); ++i) {
    if (segments[i].route != segments[i - 1].route && ++count <= kNamed)
      alphas.push_back(short_number(segments[i].alpha.low));
  }
  if (count == 0) return "No change of route was found.";
  return fmt::format("The best route{} changes {}, at α = {}.", found.exact ? "" : " found",
                     count == 1 ? "once" : count_of(count, "time"), list_of(alphas, count));
}

std::string one_route(const sweep::WeightCurves& curves, const SweepFindings& found) {
  if (!found.exact)
    return "One route serves the whole sweep: it is distribution-shortest to within the error bound.";
  const Weight weight = distribution_of(found.envelope.segments);
  constexpr std::size_t kMostPointsShown = 8;
  const bool shown = !curves.curved() && weight.points().size() <= kMostPointsShown;
  return "One route is shortest at every α: it is distribution-shortest" +
         (shown ? ", with the weight " + to_string(weight) + "." : ".");
}

std::string two_routes(Unit unit, const SweepFindings& found) {
  const auto& [early, late] = *found.disagreement;
  const auto margin = [&](const sweep::Witness& at) { return quantity(at.rival_cost - at.cost, unit); };
  return fmt::format(
      "No route{} is distribution-shortest: the best at α = {} loses by {} at α = {}, and the best there "
      "loses by {} at α = {}.",
      found.exact ? "" : " found", short_number(early.alpha, 12), margin(late), short_number(late.alpha, 12),
      margin(early), short_number(early.alpha, 12));
}

std::string belief(Unit unit, double within, const sweep::WeightCurves& curves, double alpha) {
  const Interval range = curves.range();
  const std::string degree = !curves.curved()      ? short_number(alpha, 4)
                             : alpha < range.low   ? "below " + short_number(range.low)
                             : alpha >= range.high ? "at least " + short_number(range.high)
                                                   : short_number(alpha, 4);
  return fmt::format("The belief of finishing within {} is {}.", quantity(within, unit), degree);
}

}  // namespace

Weight distribution_of(std::span<const Segment> segments) {
  std::vector<Belief> points;
  for (const Segment& segment : segments) {
    for (Belief point : {Belief{tidy(segment.cost.low), segment.alpha.low},
                         Belief{tidy(segment.cost.high), segment.alpha.high}}) {
      if (!points.empty()) point.value = std::max(point.value, points.back().value);
      if (points.empty() || points.back() != point) points.push_back(point);
    }
  }
  const double low = points.front().value;
  const double high = points.back().value;
  if (low == high) return Weight::crisp(low);
  if (points.size() == 2) return Weight::linear(low, high);
  if (points.size() == 3 && points[1].belief == 0.5) return Weight::zigzag(low, points[1].value, high);
  return Weight::empirical(std::move(points));
}

std::vector<std::string> sweep_summary(const Network& network, const Request& request,
                                       const sweep::WeightCurves& curves, const SweepFindings& found) {
  const Unit unit = network.unit;
  std::vector<std::string> summary{headline(unit, found.envelope.segments)};
  summary.push_back(found.has_one_route ? one_route(curves, found) : changes(found));
  if (found.disagreement) summary.push_back(two_routes(unit, found));
  if (found.belief) summary.push_back(belief(unit, *request.within, curves, *found.belief));
  if (!found.exact) {
    summary.push_back("The error bound is " + quantity(found.envelope.error_bound, unit) +
                      ": at no α is the true cost further from the curve.");
  }
  return summary;
}

void add_sweep_warnings(const Network& network, const sweep::WeightCurves& curves, const SweepFindings& found,
                        std::vector<std::string>& warnings) {
  if (!has_uncertain_weights(network)) {
    warnings.emplace_back(
        "No weight is uncertain, so α changes nothing. Pace rules (--rules) give a map uncertain times.");
  }
  if (curves.last_negative() != kNoEdge) {
    warnings.push_back(
        fmt::format("Edge {} is negative below α = {}, where no route is shortest. The sweep begins there.",
                    edge_label(network, curves.last_negative()), short_number(curves.range().low)));
  }
  if (found.envelope.stopped) {
    warnings.emplace_back(
        "The sweep stopped early. A longer --time-limit or a wider --tolerance lets it go further.");
  }
}

}  // namespace arcwalk::api
