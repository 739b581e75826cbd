#include "io/graphs/osmnx.hpp"

#include <algorithm>
#include <cmath>

#include "io/network_facts.hpp"
#include "io/text/number_cell.hpp"
#include "io/text/strings.hpp"

namespace arcwalk::io {
namespace {

std::size_t attribute_column(const Network& network, std::string_view name) {
  const std::vector<std::string>& names = network.attribute_names;
  return std::find(names.begin(), names.end(), name) - names.begin();
}

/// The ways of a street come in another order in its other direction.
bool have_same_ways(const Edge& a, const Edge& b, std::size_t column) {
  if (a.details().shape.size() != b.details().shape.size()) return false;
  if (a.attribute(column) == b.attribute(column)) return true;
  std::vector<std::string_view> own = list_items(a.attribute(column));
  std::vector<std::string_view> other = list_items(b.attribute(column));
  std::sort(own.begin(), own.end());
  std::sort(other.begin(), other.end());
  return own == other;
}

}  // namespace

std::vector<std::string_view> list_items(std::string_view cell) {
  if (cell.size() < 2 || !cell.starts_with('[') || !cell.ends_with(']')) return {cell};
  std::vector<std::string_view> items = split(cell.substr(1, cell.size() - 2), ",");
  for (std::string_view& item : items) {
    if (item.starts_with('\'') || item.starts_with('"')) item.remove_prefix(1);
    if (item.ends_with('\'') || item.ends_with('"')) item.remove_suffix(1);
  }
  return items;
}

std::string joined_list_items(std::string_view cell) {
  std::string joined;
  for (const std::string_view item : list_items(cell))
    joined.append(joined.empty() ? "" : " / ").append(item);
  return joined;
}

std::vector<Twins> osmnx_twins(const Network& network, const std::vector<bool>& may_pair) {
  const std::size_t ways = attribute_column(network, "osmid");
  return opposite_twins(network, [&](EdgeId a, EdgeId b) {
    return may_pair[a] && may_pair[b] && have_same_ways(network.edges[a], network.edges[b], ways);
  });
}

bool is_osmnx_list(const Network& network) {
  return !network.is_map && attribute_column(network, "osmid") < network.attribute_names.size();
}

void describe_as_osmnx(Network& network) {
  network.is_map = true;
  network.credit = kOsmCredit;
  if (network.findings.weight_column == "length") network.unit = Unit::metres;
  if (network.findings.weight_column == "travel_time") network.unit = Unit::seconds;
  for (Edge& edge : network.edges) {
    if (edge.details().name.starts_with('['))
      edge.edit_details().name = joined_list_items(edge.details().name);
  }
}

std::vector<Twins> osmnx_twins(const Network& network) {
  const std::size_t ways = attribute_column(network, "osmid");
  const std::size_t lengths = attribute_column(network, "length");
  const auto length_of = [&](const Edge& edge) {
    return plain_number(edge.attribute(lengths)).value_or(edge.weight.expected());
  };
  return opposite_twins(network, [&](EdgeId first, EdgeId second) {
    // Older files round each piece of a street to a millimetre.
    constexpr double kRoundingMetres = 0.05;
    const Edge& a = network.edges[first];
    const Edge& b = network.edges[second];
    const bool may_be_two_way = network.findings.oneway_column.empty() || (!a.oneway && !b.oneway);
    return may_be_two_way && have_same_ways(a, b, ways) &&
           std::abs(length_of(a) - length_of(b)) < kRoundingMetres;
  });
}

void follow_profile(Profile profile, Network& network) {
  std::vector<Edge> kept;
  for (const Edge& edge : network.edges) {
    std::vector<Tag> tags{{"oneway", edge.oneway ? "yes" : "no"}};
    for (std::size_t i = 0; i < network.attribute_names.size(); ++i) {
      tags.push_back({network.attribute_names[i], list_items(edge.attribute(i))[0]});
    }
    const Passage passage = passage_of(tags, profile);
    if (!passage.forward) continue;
    kept.push_back(edge);
    kept.back().oneway = !passage.backward;
    if (is_link_only(tags, profile)) kept.back().service = std::max(edge.service, Service::optional);
  }
  network.edges = std::move(kept);
}

}  // namespace arcwalk::io
