#include "io/settle.hpp"

#include "io/amounts.hpp"
#include "io/fault.hpp"
#include "io/graphs/osmnx.hpp"
#include "io/layers/placing.hpp"
#include "io/selection.hpp"
#include "io/tables/node_list.hpp"
#include "streets/checkup.hpp"
#include "streets/twins.hpp"

namespace arcwalk::io {
namespace {

void measure_edges(Network& network) {
  if (!has_positions(network)) {
    throw fault(
        "there is no column \"length\" to weigh by, and no positions to measure between. Give --weight "
        "another "
        "column, or add --nodes.");
  }
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge)
    network.edges[edge].weight =
        Weight::crisp(line_length(arc_line(network, Arc::along(edge)), network.geographic));
  network.unit = network.geographic ? Unit::metres : Unit::none;
  network.findings.weighing = Weighing::measured;
}

/// Two streets between the same corners are common, but they differ. So it is suspicious when two that are
/// listed against each other are alike in all that the file says, or when nearly every edge has such a mate.
std::vector<Twins> suspected_twins(const Network& network) {
  const std::vector<Edge>& edges = network.edges;
  std::vector<Twins> twins = opposite_twins(network, [&](EdgeId a, EdgeId b) {
    return !edges[a].oneway && !edges[b].oneway && edges[a].from != edges[a].to &&
           edges[a].details().name == edges[b].details().name && run_together(edges[a], edges[b]);
  });
  constexpr double kNearlyAll = 0.8;
  constexpr std::size_t kEnoughToTell = 3;
  if (twins.size() >= kEnoughToTell &&
      2 * static_cast<double>(twins.size()) >= kNearlyAll * static_cast<double>(edges.size()))
    return twins;
  std::erase_if(twins, [&](const Twins& pair) {
    return network.findings.weighing == Weighing::ones ||
           !weigh_alike(edges[pair.first].weight, edges[pair.second].weight);
  });
  return twins;
}

void merge_listed_twins(std::span<const Twins> twins, Network& network) {
  if (twins.empty()) return;
  network.findings.twins = merge_twins(twins, network);
  network.findings.twins_merged = true;
}

void settle_twins(Network& network, const ReadOptions& options, bool is_exact) {
  const bool is_osmnx = !is_exact && is_osmnx_list(network);
  if (is_osmnx) describe_as_osmnx(network);
  if (options.twins == TwinRule::keep) return;
  if (is_osmnx) merge_listed_twins(osmnx_twins(network), network);
  if (options.twins == TwinRule::merge) {
    // A two-way edge with a weight for each direction is a whole street already.
    const auto is_half = [&](EdgeId id) { return !network.edges[id].details().reverse_weight; };
    merge_listed_twins(opposite_twins(network,
                                      [&](EdgeId a, EdgeId b) {
                                        return is_half(a) && is_half(b) &&
                                               run_together(network.edges[a], network.edges[b]);
                                      }),
                       network);
  } else if (!is_exact && !network.is_map) {
    for (const Twins& pair : suspected_twins(network)) network.findings.twins.push_back(pair.second);
  }
}

void apply_unit(GivenUnit given, Network& network) {
  constexpr std::pair<Unit, double> kUnits[] = {
      {Unit::metres, 1},  {Unit::metres, 1000}, {Unit::metres, 0.3048}, {Unit::metres, 1609.344},
      {Unit::seconds, 1}, {Unit::seconds, 60},  {Unit::seconds, 3600},  {Unit::none, 1}};
  const auto [unit, factor] = kUnits[static_cast<std::size_t>(given)];
  if (network.findings.weighing == Weighing::measured && network.unit == Unit::metres &&
      given != GivenUnit::metres) {
    throw Error(ErrorCode::bad_usage,
                "--unit says what a file's own numbers are in, and these lines were measured in metres. "
                "Leave it out.");
  }
  network.unit = unit;
  if (factor == 1) return;
  const std::optional<std::size_t> service_weight = AmountColumns(network).service_weight;
  for (Edge& edge : network.edges) {
    if (service_weight) scale_amount(edge, *service_weight, factor);
    edge.weight = edge.weight.scaled(factor);
    if (const std::optional<Weight>& back = edge.details().reverse_weight)
      edge.edit_details().reverse_weight = back->scaled(factor);
  }
}

}  // namespace

void settle(Network& network, const ReadOptions& options, bool is_exact) {
  if (options.nodes) read_node_list(*options.nodes, options, network);
  in_file(network.source, [&] {
    if (!network.findings.is_joined) {
      if (options.crs) place_network(crs_for(options, ""), network);
      if (network.findings.weighing == Weighing::to_measure) measure_edges(network);
      settle_twins(network, options, is_exact);
    }
    if (options.unit) apply_unit(*options.unit, network);
    select_streets(options, network);
  });
  for (const Doubt& doubt : doubts_about(network)) network.notes.push_back(doubt.warning());
}

}  // namespace arcwalk::io
