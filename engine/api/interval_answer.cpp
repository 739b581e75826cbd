#include "api/interval_answer.hpp"

#include <fmt/core.h>

#include "api/call.hpp"
#include "graph/disjoint_sets.hpp"
#include "model/numbers.hpp"

namespace arcwalk::api {
namespace {

bool are_joined(const Network& network, Ends ends, bool through_closed) {
  DisjointSets parts(network.nodes.size());
  for (const Edge& edge : network.edges) {
    if (through_closed || edge.service != Service::closed) parts.unite(edge.from, edge.to);
  }
  return parts.find(ends.from) == parts.find(ends.to);
}

std::string_view why_no_route(const Network& network, Ends ends) {
  if (are_joined(network, ends, false)) return "one-way edges bar every way there. Make one two-way";
  if (are_joined(network, ends, true)) return "closed edges cut the two apart. Open one";
  return "they lie in separate parts of the network. Connect the parts";
}

double half_width_of(Interval range) { return tidy_difference(range.high, range.low) / 2; }

}  // namespace

Ends ends_asked(const Network& network, const Request& request) {
  if (!request.from || !request.to) {
    throw Error(ErrorCode::bad_usage,
                fmt::format("{} needs both ends of the route. Name them with --from and --to.",
                            entry_of(request.verb).name));
  }
  return {node_named(network, *request.from, "start"), node_named(network, *request.to, "target")};
}

Combine combination_of(const Request& request) {
  if (request.verb != Verb::reliable) return Combine::sum;
  return request.strongest ? Combine::least : Combine::product;
}

Error no_route_error(const Network& network, Ends ends) {
  return {ErrorCode::no_solution,
          fmt::format("The target {} cannot be reached from {}: {}, or choose other ends.",
                      in_quotes(network.nodes[ends.to].name), in_quotes(network.nodes[ends.from].name),
                      why_no_route(network, ends))};
}

Json interval_json(Interval range) { return Json::array({range.low, range.high}); }

std::string cost_in_words(Interval range, Unit unit) {
  const char* verb = unit == Unit::seconds ? "takes" : unit == Unit::metres ? "measures" : "costs";
  if (range.low == range.high) return fmt::format("{} {}", verb, quantity(range.low, unit));
  return fmt::format("{} {}, which is {}±{}", verb, quantity(range, unit), quantity(range.midpoint(), unit),
                     quantity(range.half_width(), unit));
}

void add_standing(Answer& answer, const Standing& standing, Unit unit, std::string_view noun) {
  answer.fields["interval"] = interval_json(standing.interval);
  answer.fields["optimum_range"] = interval_json(standing.optimum_range);
  answer.fields["max_regret"] = standing.max_regret;
  if (standing.max_regret > 0) {
    answer.summary.push_back(fmt::format(
        "Once the weights are known, the best {} lies within {}, and beats this one by at most {}.", noun,
        quantity(standing.optimum_range, unit), quantity(standing.max_regret, unit)));
  } else if (standing.interval.low < standing.interval.high) {
    answer.summary.push_back(fmt::format("Whatever the weights turn out to be, no {} beats it.", noun));
  }
}

Json labels_json(const Network& network, const Labelling& labelling, const ArcBounds& bounds, Combine how) {
  const std::vector<Interval> intervals = label_intervals(Graph(network), labelling, bounds, how);
  Json::array_t labels;
  labels.reserve(labelling.order.size());
  for (const NodeId node : labelling.order) {
    const Arc link = labelling.link[node];
    const bool is_source = link == kNoArc;
    Json::object_t label;
    label.reserve(6);
    label.emplace_back("node", network.nodes[node].name);
    label.emplace_back("previous", is_source ? Json() : Json(network.nodes[network.tail(link)].name));
    label.emplace_back("edge", is_source ? Json() : Json(link.edge()));
    label.emplace_back("interval", interval_json(intervals[node]));
    if (how == Combine::sum) {
      label.emplace_back("midpoint", tidy(intervals[node].midpoint()));
      label.emplace_back("edge_half_width", is_source ? 0 : half_width_of(bounds[link]));
    }
    labels.emplace_back(std::move(label));
  }
  return labels;
}

}  // namespace arcwalk::api
