#include "problems/exercise/answering.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "lesson/words.hpp"

namespace arcwalk::lesson {
namespace {

Error refusal(const std::string& sentence) { return {ErrorCode::bad_input, sentence}; }

auto find_edge(std::vector<Arc>& arcs, EdgeId edge) {
  return std::find_if(arcs.begin(), arcs.end(), [&](Arc arc) { return arc.edge() == edge; });
}

void require_passable(const Network& network, Arc arc) {
  if (network.passable(arc)) return;
  const bool closed = network.edges[arc.edge()].service == Service::closed;
  throw refusal(edge_label(network, arc.edge()) + (closed ? " is closed." : " is one-way."));
}

Arc from_nearer_end(const Exercise& exercise, NodeId at, EdgeId edge) {
  const Edge& street = exercise.network.edges[edge];
  const bool backward =
      !street.oneway && plain_distance(exercise, at, street.to) < plain_distance(exercise, at, street.from);
  return arc_leaving(exercise, backward ? street.to : street.from, edge);
}

/// The node with the longest name that begins the text, in its own case or else in any; or kNoNode.
NodeId leading_node(const Network& network, std::string_view text) {
  NodeId found = kNoNode;
  std::pair<std::size_t, bool> best{0, true};
  for (NodeId node = 0; node < network.nodes.size(); ++node) {
    const std::string& name = network.nodes[node].name;
    const std::string_view head = text.substr(0, name.size());
    const std::pair<std::size_t, bool> fit{name.size(), head == name};
    if (fit <= best || edit_distance(head, name) != 0) continue;
    best = fit;
    found = node;
  }
  return found;
}

/// The length of the blank, dash, arrow or other punctuation that begins the text, or 0.
std::size_t leading_separator(std::string_view text) {
  for (const std::string_view sign : {"–", "—", "→", "\u00a0"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  const auto byte = static_cast<unsigned char>(text.front());
  return std::ispunct(byte) != 0 || std::isspace(byte) != 0 ? 1 : 0;
}

std::vector<NodeId> nodes_in(const Network& network, std::string_view text) {
  const bool has_short_names = std::all_of(network.nodes.begin(), network.nodes.end(),
                                           [](const Node& node) { return node.name.size() == 1; });
  std::vector<NodeId> nodes;
  while (!text.empty()) {
    const NodeId node = leading_node(network, text);
    const std::size_t length = node == kNoNode ? leading_separator(text) : network.nodes[node].name.size();
    const bool runs_on = node != kNoNode && !has_short_names && length < text.size() &&
                         leading_separator(text.substr(length)) == 0;
    if (length == 0 || runs_on)
      throw refusal("There is no node " + in_quotes(text.substr(0, text.find(' '))) + ".");
    if (node != kNoNode) nodes.push_back(node);
    text.remove_prefix(length);
  }
  return nodes;
}

}  // namespace

NodeId position_of(const Exercise& exercise, std::span<const Arc> arcs) {
  return arcs.empty() ? exercise.start : exercise.network.head(arcs.back());
}

Arc arc_leaving(const Exercise& exercise, NodeId node, EdgeId edge) {
  const Edge& street = exercise.network.edges[edge];
  const Arc along = Arc::along(edge);
  if (street.from != street.to) return street.from == node ? along : along.flipped();
  const ArcWeights weights = exercise.kind->plain_weights(exercise);
  return weights[along.flipped().index] < weights[along.index] ? along.flipped() : along;
}

void add_step(const Exercise& exercise, std::vector<Arc>& arcs, NodeId from, NodeId to) {
  const Network& network = exercise.network;
  const ArcWeights weights = exercise.kind->plain_weights(exercise);
  const auto rank = [&](Arc arc) {
    const bool is_owed = exercise.covers_edges() && network.passable(arc) &&
                         network.edges[arc.edge()].service == Service::required &&
                         find_edge(arcs, arc.edge()) == arcs.end();
    return std::pair(!is_owed, weights[arc.index]);
  };
  Arc best = kNoArc;
  for (Arc arc{0}; arc.index < weights.size(); ++arc.index) {
    if (network.tail(arc) == from && network.head(arc) == to && (best == kNoArc || rank(arc) < rank(best)))
      best = arc;
  }
  if (best == kNoArc)
    throw refusal(
        fmt::format("Nothing leads straight from {} to {}.", exercise.name_of(from), exercise.name_of(to)));
  require_passable(network, best);
  arcs.push_back(best);
}

void choose_edge(const Exercise& exercise, std::vector<Arc>& arcs, NodeId at, EdgeId edge) {
  const Network& network = exercise.network;
  if (const auto chosen = find_edge(arcs, edge); chosen != arcs.end() && exercise.form() != Form::walk) {
    if (exercise.form() == Form::tree) {
      arcs.erase(chosen);
    } else {
      require_passable(network, chosen->flipped());
      *chosen = chosen->flipped();
    }
    return;
  }
  if (exercise.form() == Form::walk && at == kNoNode) throw refusal("First choose the node to start from.");
  const Arc arc = exercise.form() == Form::tree   ? Arc::along(edge)
                  : exercise.form() == Form::tour ? from_nearer_end(exercise, at, edge)
                                                  : arc_leaving(exercise, at, edge);
  if (exercise.form() == Form::walk && network.tail(arc) != at)
    throw refusal(fmt::format("You are at {}, and {} does not begin there.", exercise.name_of(at),
                              edge_label(network, edge)));
  require_passable(network, arc);
  arcs.push_back(arc);
}

std::vector<Arc> arcs_from_words(const Exercise& exercise, std::string_view text) {
  const std::vector<NodeId> nodes = nodes_in(exercise.network, text);
  const std::size_t stride = exercise.form() == Form::walk ? 1 : 2;
  if (nodes.size() % stride != 0) throw refusal("Give both ends of each edge, such as A-B B-C.");
  std::vector<Arc> arcs;
  for (std::size_t place = 0; place + 1 < nodes.size(); place += stride)
    add_step(exercise, arcs, nodes[place], nodes[place + 1]);
  return arcs;
}

std::string answer_words(const Exercise& exercise, std::span<const Arc> arcs) {
  const Network& network = exercise.network;
  std::vector<std::string> words;
  for (const Arc arc : arcs) {
    const std::string& from = exercise.name_of(network.tail(arc));
    const std::string& to = exercise.name_of(network.head(arc));
    if (exercise.form() == Form::walk && words.empty()) words.push_back(from);
    words.push_back(exercise.form() == Form::walk
                        ? to
                        : fmt::format("{}{}{}", from, exercise.form() == Form::tree ? "–" : "→", to));
  }
  if (exercise.form() == Form::walk) return joined(words, " → ");
  const std::vector<std::size_t> breaks = exercise.kind->breaks(exercise, arcs);
  std::string text;
  for (std::size_t place = 0; place < words.size(); ++place) {
    const bool is_break = std::find(breaks.begin(), breaks.end(), place) != breaks.end();
    text += (place == 0 ? "" : is_break ? " | " : ", ") + words[place];
  }
  return text;
}

}  // namespace arcwalk::lesson
