#include "api/tree_verb.hpp"

#include <fmt/core.h>

#include "api/call.hpp"
#include "api/interval_answer.hpp"
#include "graph/disjoint_sets.hpp"
#include "interval/tree.hpp"
#include "model/verify.hpp"

namespace arcwalk::api {
namespace {

bool is_open(const Edge& edge) { return edge.service != Service::closed; }

void refuse_directions(const Network& network) {
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    const Edge& link = network.edges[edge];
    if (!is_open(link) || link.from == link.to) continue;
    if (link.oneway) {
      throw edge_error(network, edge,
                       std::string("is one-way, and a spanning tree has no directions. ") +
                           (network.is_map ? "Read the map with --profile any, or make the street two-way."
                                           : "Make it two-way."));
    }
    if (link.details().reverse_weight.value_or(link.weight) != link.weight) {
      throw edge_error(network, edge,
                       "has another weight in reverse, and a spanning tree has no directions. Give it one.");
    }
  }
}

/// A node of the part with the most length.
NodeId root_of_largest_part(const Network& network, const ArcBounds& bounds) {
  DisjointSets parts(network.nodes.size());
  for (const Edge& edge : network.edges) {
    if (is_open(edge)) parts.unite(edge.from, edge.to);
  }
  std::vector<double> lengths(network.nodes.size());
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    if (!is_open(network.edges[edge])) continue;
    lengths[parts.find(network.edges[edge].from)] += bounds[Arc::along(edge)].midpoint();
  }
  return static_cast<NodeId>(std::max_element(lengths.begin(), lengths.end()) - lengths.begin());
}

NodeId root_asked(const Call& call, const ArcBounds& bounds) {
  if (call.request.from) return node_named(call.network, *call.request.from, "start");
  return call.network.is_map ? root_of_largest_part(call.network, bounds) : call.network.edges.front().from;
}

/// The nodes that the tree joins. Throws an internal Error unless it is a tree that no open edge leaves.
std::vector<bool> verified_span(const Network& network, NodeId root, std::span<const Arc> arcs) {
  std::vector<bool> joined(network.nodes.size());
  joined[root] = true;
  for (const Arc arc : arcs) {
    verify(network.passable(arc) && joined[network.tail(arc)] && !joined[network.head(arc)],
           "the edges do not grow a tree");
    joined[network.head(arc)] = true;
  }
  for (const Edge& edge : network.edges) {
    verify(!is_open(edge) || joined[edge.from] == joined[edge.to], "the tree misses a node");
  }
  return joined;
}

void account_for_unjoined(const Call& call, NodeId root, const std::vector<bool>& joined, Answer& answer) {
  const Network& network = call.network;
  const auto count = static_cast<std::size_t>(std::count(joined.begin(), joined.end(), false));
  if (count == 0) return;
  constexpr std::size_t kNamed = 6;
  std::vector<std::string> names;
  for (NodeId node = 0; node < joined.size() && names.size() < kNamed; ++node) {
    if (!joined[node]) names.push_back(network.nodes[node].name);
  }
  const std::string& start = network.nodes[root].name;
  if (network.is_map || call.request.reachable) {
    answer.warnings.push_back(fmt::format("Left out {} that nothing connects to {}{}.",
                                          count_of(count, "node"), start,
                                          network.is_map ? "" : ": " + list_of(names, count)));
    return;
  }
  const Error placed = input_error(
      network.source, 0,
      fmt::format("the network is disconnected, so no tree spans it: nothing connects {} to {}. Add an edge "
                  "between the parts, or use --reachable to span the part with {}.",
                  list_of(names, count), start, start));
  throw Error(ErrorCode::no_solution, placed.what());
}

std::vector<EdgeId> edges_left_out(const Network& network, const std::vector<bool>& joined) {
  std::vector<EdgeId> left_out;
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    if (is_open(network.edges[edge]) && !joined[network.edges[edge].from]) left_out.push_back(edge);
  }
  return left_out;
}

std::string order_in_words(const Network& network, std::span<const Arc> arcs) {
  constexpr std::size_t kLongestShown = 20;
  const std::string size =
      fmt::format("It joins {} by {}", count_of(arcs.size() + 1, "node"), count_of(arcs.size(), "edge"));
  if (arcs.empty() || arcs.size() > kLongestShown) return size + ".";
  std::vector<std::string> links;
  for (const Arc arc : arcs) {
    links.push_back(network.nodes[network.tail(arc)].name + "–" + network.nodes[network.head(arc)].name);
  }
  return size + ": " + list_of(links) + ".";
}

}  // namespace

Answer solve_tree(Call& call) {
  const Network& network = call.network;
  refuse_directions(network);
  const ArcBounds bounds = weight_bounds(network);
  const NodeId root = root_asked(call, bounds);
  const IntervalTree tree = interval_tree(network, bounds, root);
  const std::vector<bool> joined = verified_span(network, root, tree.arcs);

  Answer answer{true,
                {"The minimal spanning tree " + cost_in_words(tree.standing.interval, network.unit) + ".",
                 order_in_words(network, tree.arcs)}};
  account_for_unjoined(call, root, joined, answer);
  add_standing(answer, tree.standing, network.unit, "tree");
  std::vector<std::string> nodes{network.nodes[root].name};
  std::vector<EdgeId> edges;
  for (const Arc arc : tree.arcs) {
    nodes.push_back(network.nodes[network.head(arc)].name);
    edges.push_back(arc.edge());
  }
  answer.fields["left_out"] = edges_left_out(network, joined);
  answer.fields["edges"] = edges;
  answer.fields["nodes"] = nodes;
  return answer;
}

std::vector<Arc> tree_from_json(const Network& network, const Json& result) {
  std::vector<bool> joined(network.nodes.size());
  joined[node_named(network, result.at("nodes").at(0).get<std::string>(), "start")] = true;
  std::vector<Arc> arcs;
  for (const Json& number : result.at("edges")) {
    const auto edge = number.get<std::uint64_t>();
    if (edge >= network.edges.size() || joined[network.edges[edge].from] == joined[network.edges[edge].to]) {
      throw Error(ErrorCode::bad_input, "The tree is not one of this network. Solve the network again.");
    }
    const Arc along = Arc::along(static_cast<EdgeId>(edge));
    arcs.push_back(joined[network.tail(along)] ? along : along.flipped());
    joined[network.head(arcs.back())] = true;
  }
  return arcs;
}

}  // namespace arcwalk::api
