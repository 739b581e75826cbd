#include "api/sweep_verb.hpp"

#include <cmath>

#include "api/call.hpp"
#include "api/postman_setup.hpp"
#include "api/sweep_summary.hpp"
#include "io/escape.hpp"
#include "model/numbers.hpp"
#include "model/verify.hpp"

namespace arcwalk::api {
namespace {

using sweep::Segment;
using sweep::Side;

/// Segments carry their walks while these have no more edges than this in all.
constexpr std::size_t kMostEdgesInWalks = 100'000;

/// A breakpoint comes from a division, whose last digits are noise.
double tidy_alpha(double alpha) { return alpha < 1e-3 ? alpha : std::round(alpha * 1e13) / 1e13; }

/// Puts a finished sweep into JSON, and checks each route on the way.
class SweepFields {
 public:
  SweepFields(const Network& network, const PostmanSetup& setup, const sweep::WeightCurves& curves,
              const sweep::Routes& routes, std::span<const Segment> segments)
      : network_(network), setup_(setup), curves_(curves), routes_(routes), segments_(segments) {}

  Walk checked_walk(sweep::RouteId route) const {
    Walk walk = routes_.walk(route);
    verify_route(network_, setup_, walk);
    return walk;
  }

  Json segments() const {
    Json list = Json::array();
    sweep::Counts before = routes_.counts(segments_.front().route);
    for (const Segment& segment : segments_) {
      Json json = {{"alpha_from", tidy_alpha(segment.alpha.low)},
                   {"alpha_to", tidy_alpha(segment.alpha.high)},
                   {"cost_from", tidy(segment.cost.low)},
                   {"cost_to", tidy(segment.cost.high)}};
      sweep::Counts now = routes_.counts(segment.route);
      add_changes(json, before, now);
      before = std::move(now);
      if (has_room_for_walks(segments_.size())) {
        const Walk walk = checked_walk(segment.route);
        const double cost = total_weight(curves_.at(segment.alpha.high, Side::below), walk.arcs);
        verify_total(segment.cost.high, cost, 2 * static_cast<double>(segments_.size()) * segment.slack);
        json["walk"] = walk_json(network_, walk);
      }
      list.push_back(std::move(json));
    }
    return list;
  }

  Json table() const {
    Json rows = Json::array();
    for (int tenths = 1; tenths <= 9; ++tenths) {
      const double alpha = tenths / 10.0;
      if (alpha < curves_.range().low) continue;
      const auto segment = std::find_if(segments_.begin(), segments_.end(),
                                        [&](const Segment& s) { return s.alpha.high >= alpha; });
      const Walk walk = checked_walk(segment->route);
      rows.push_back({{"alpha", alpha}, {"cost", total_weight(curves_.at(alpha, Side::below), walk.arcs)}});
      if (has_room_for_walks(9)) rows.back()["walk"] = walk_json(network_, walk);
    }
    return rows;
  }

 private:
  bool has_room_for_walks(std::size_t count) const {
    return count * network_.edges.size() <= kMostEdgesInWalks;
  }

  static void add_changes(Json& json, const sweep::Counts& before, const sweep::Counts& now) {
    std::vector<EdgeId> more;
    std::vector<EdgeId> fewer;
    std::vector<EdgeId> turned;
    for (EdgeId edge = 0; edge < now.size() / 2; ++edge) {
      const int along = now[Arc::along(edge).index] - before[Arc::along(edge).index];
      const int change = along + now[Arc::against(edge).index] - before[Arc::against(edge).index];
      if (change != 0 || along != 0) (change > 0 ? more : change < 0 ? fewer : turned).push_back(edge);
    }
    json["more"] = more;
    json["fewer"] = fewer;
    json["turned"] = turned;
  }

  const Network& network_;
  const PostmanSetup& setup_;
  const sweep::WeightCurves& curves_;
  const sweep::Routes& routes_;
  std::span<const Segment> segments_;
};

/// Ψ(weight): the greatest α at which the shortest route weighs no more.
double belief_within(double weight, std::span<const Segment> segments, const sweep::WeightCurves& curves,
                     const sweep::Routes& routes) {
  const auto above = std::find_if(segments.begin(), segments.end(),
                                  [&](const Segment& segment) { return tidy(segment.cost.high) > weight; });
  if (above == segments.end()) return curves.range().high;
  Interval alpha = above->alpha;
  if (weight <= above->cost.low) return above == segments.begin() ? 0 : tidy_alpha(alpha.low);
  const sweep::Counts route = routes.counts(above->route);
  for (int halvings = 0; halvings < 52; ++halvings) {
    const double middle = alpha.midpoint();
    (sweep::weight_of(route, curves.at(middle, Side::below)) <= weight ? alpha.low : alpha.high) = middle;
  }
  return tidy_alpha(alpha.low);
}

std::string route_cell(const Json& row) {
  std::string nodes;
  if (!row.contains("walk")) return nodes;
  for (const Json& node : row["walk"].at("nodes"))
    nodes += (nodes.empty() ? "" : " > ") + node.get<std::string>();
  return io::csv_cell(nodes);
}

}  // namespace

Answer solve_sweep(Call& call) {
  const Network& network = call.network;
  const PostmanSetup setup = set_up_postman(network, call.request, weights_at(network, 0.5));
  const sweep::WeightCurves curves(network, setup.problem);
  weights_at(network, 1 - sweep::WeightCurves::kTail);  // Refuses weights that grow too large to add up.
  sweep::Routes routes(setup.problem, curves.symmetric(), {call.progress, call.seed()});

  SweepFindings found{sweep::find_envelope(curves, routes, call.request.tolerance, call.progress)};
  std::vector<Segment>& segments = found.envelope.segments;
  const bool runs_are_longest = sweep::join_into_runs(segments, curves, routes, call.progress);
  found.exact =
      runs_are_longest && !found.envelope.stopped && found.envelope.error_bound == 0 && !curves.curved();
  const auto changes_route = [&](const Segment& segment) { return segment.route != segments.front().route; };
  found.has_one_route = (found.exact || (curves.curved() && !found.envelope.stopped)) &&
                        std::none_of(segments.begin(), segments.end(), changes_route);
  found.disagreement = sweep::disagreement(segments, curves, routes);
  if (call.request.within) found.belief = belief_within(*call.request.within, segments, curves, routes);

  const SweepFields fields(network, setup, curves, routes, segments);
  Answer answer{found.exact, sweep_summary(network, call.request, curves, found), setup.warnings};
  add_sweep_warnings(network, curves, found, answer.warnings);
  answer.fields = {{"error_bound", found.envelope.error_bound},
                   {"solves", routes.solve_count()},
                   {"left_out", setup.left_out},
                   {"within", nullptr},
                   {"disagreement", nullptr},
                   {"distribution", nullptr},
                   {"distribution_shortest", nullptr},
                   {"table", nullptr},
                   {"segments", nullptr}};
  if (found.belief) answer.fields["within"] = {{"cost", *call.request.within}, {"belief", *found.belief}};
  if (found.disagreement) {
    for (const sweep::Witness& witness : *found.disagreement) {
      answer.fields["disagreement"].push_back(
          {{"alpha", witness.alpha},
           {"cost", tidy(witness.cost)},
           {"other_cost", tidy(witness.rival_cost)},
           {"walk", walk_json(network, fields.checked_walk(witness.route))}});
    }
  }
  if (found.has_one_route) {
    answer.fields["distribution_shortest"] = walk_json(network, fields.checked_walk(segments.front().route));
    if (!curves.curved()) answer.fields["distribution"] = to_string(distribution_of(segments));
  }
  answer.fields["table"] = fields.table();
  answer.fields["segments"] = fields.segments();
  return answer;
}

File write_sweep(const Network&, const Request&, const Json& result, std::string_view name) {
  const bool is_table = has_extension(name, ".table.csv");
  const std::vector<const char*> columns =
      is_table ? std::vector{"alpha", "cost"} : std::vector{"alpha_from", "alpha_to", "cost_from", "cost_to"};
  std::string text;
  for (const char* column : columns) text += column + std::string(",");
  text += "route\n";
  for (const Json& row : result.at(is_table ? "table" : "segments")) {
    for (const char* column : columns) text += exact_number(row.at(column).get<double>()) + ",";
    text += route_cell(row) + "\n";
  }
  return {std::string(name), text};
}

}  // namespace arcwalk::api
