#include "api/reliable_verb.hpp"

#include <fmt/core.h>

#include <numbers>

#include "api/call.hpp"
#include "api/interval_answer.hpp"
#include "interval/reliable.hpp"
#include "model/numbers.hpp"
#include "model/verify.hpp"

namespace arcwalk::api {
namespace {

/// A bound in digits, also where it is too small for a double.
std::string bound_in_words(double value, double loss) {
  if (value >= std::numeric_limits<double>::min() || std::isinf(loss)) return short_number(value);
  const double power = -loss / std::numbers::ln10;
  return fmt::format("{:.3g}e{:.0f}", std::pow(10.0, power - std::floor(power)), std::floor(power));
}

std::string interval_in_words(const ReliableRoute& route) {
  std::string high = bound_in_words(route.interval.high, route.loss.of_high);
  if (route.loss.of_low == route.loss.of_high) return high;
  return fmt::format("[{}, {}]", bound_in_words(route.interval.low, route.loss.of_low), high);
}

std::string midpoint_in_words(const ReliableRoute& route) {
  return bound_in_words(route.interval.midpoint(), route.loss.of_midpoint());
}

Json route_json(const Network& network, const ReliableRoute& route) {
  const auto power = [](double loss) {
    return std::isinf(loss) ? Json() : Json(tidy(std::round(-loss / std::numbers::ln10 * 1e9) / 1e9));
  };
  return {{"interval", interval_json(route.interval)},
          {"log10_interval", Json::array({power(route.loss.of_low), power(route.loss.of_high)})},
          {"walk", walk_json(network, route.walk)}};
}

std::vector<std::string> sentences(const Call& call, Ends ends, const ReliableRoutes& routes, bool by_paper) {
  const char* best = call.request.strongest ? "strongest route" : "most reliable route";
  const std::string subject = by_paper ? "paper's route" : routes.proven ? best : "best route found";
  std::vector<std::string> said{
      fmt::format("The {} from {} to {} has {} {}.", subject, call.network.nodes[ends.from].name,
                  call.network.nodes[ends.to].name, call.request.strongest ? "strength" : "reliability",
                  interval_in_words(by_paper ? routes.paper : routes.best))};
  if (routes.differ() && by_paper) {
    said.push_back(fmt::format("Another route is better, with {}: midpoint {} against {}.",
                               interval_in_words(routes.best), midpoint_in_words(routes.best),
                               midpoint_in_words(routes.paper)));
  } else if (routes.differ()) {
    said.push_back(fmt::format("The paper's recursion misses it and finds {}: midpoint {} against {}.",
                               interval_in_words(routes.paper), midpoint_in_words(routes.paper),
                               midpoint_in_words(routes.best)));
  } else if (by_paper && routes.proven) {
    said.push_back(fmt::format("Here that is the {}.", best));
  }
  if (!routes.proven) said.emplace_back("The search was stopped before it had ruled out every other route.");
  return said;
}

}  // namespace

Answer solve_reliable(Call& call) {
  const Network& network = call.network;
  const Ends ends = ends_asked(network, call.request);
  const ArcBounds bounds = reliability_bounds(network);
  const Combine how = combination_of(call.request);
  const std::optional<ReliableRoutes> routes = reliable_routes(network, bounds, ends, how, call.progress);
  if (!routes) throw no_route_error(network, ends);
  verify_walk(network, routes->paper.walk, ends.from, ends.to);
  verify_walk(network, routes->best.walk, ends.from, ends.to);

  const bool by_paper = call.request.method == "paper";
  Answer answer{routes->proven && !(by_paper && routes->differ()), sentences(call, ends, *routes, by_paper)};
  if (by_paper && !routes->labelling.acyclic) {
    answer.warnings.emplace_back(
        "The paper's recursion is for networks without cycles. Here the best label was always taken next, "
        "as in Dijkstra's algorithm.");
  }
  if (call.request.weight && has_reliabilities(network)) {
    answer.warnings.push_back("The edges have reliabilities of their own, so --weight " +
                              in_quotes(*call.request.weight) +
                              " plays no part. To use it, rename the column reliability.");
  }
  if (std::isinf(routes->best.loss.of_high)) {
    answer.warnings.emplace_back("Every route between these ends has an edge of reliability 0.");
  }
  answer.fields = route_json(network, by_paper ? routes->paper : routes->best);
  answer.fields["algorithm"] = routes->labelling.acyclic ? "acyclic" : "dijkstra";
  answer.fields["paper"] = routes->differ() ? route_json(network, routes->paper) : Json();
  answer.fields["exact"] = routes->differ() ? route_json(network, routes->best) : Json();
  answer.fields["labels"] = labels_json(network, routes->labelling, bounds, how);
  return answer;
}

}  // namespace arcwalk::api
