#include "editor/edits.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "canvas/scene.hpp"
#include "io/fault.hpp"
#include "io/text/strings.hpp"
#include "model/geometry.hpp"
#include "model/limits.hpp"
#include "problems/controls.hpp"
#include "problems/turns.hpp"

namespace arcwalk::ui {
namespace {

/// 0 is A, 25 is Z and 26 is AA.
std::string letters(std::size_t number, char first) {
  std::string name;
  for (++number; number > 0; number = (number - 1) / 26)
    name.insert(name.begin(), static_cast<char>(first + (number - 1) % 26));
  return name;
}

/// The first free name in the style of the first node's: "7", "v7", "g" or "G".
std::string free_name(const Network& network) {
  std::unordered_set<std::string_view> taken;
  for (const Node& node : network.nodes) taken.insert(node.name);
  const std::string model = network.nodes.empty() ? "A" : network.nodes.front().name;
  const std::size_t digits = model.find_last_not_of("0123456789") + 1;
  const char first = model[0] >= 'a' && model[0] <= 'z' ? 'a' : 'A';
  for (std::size_t i = 0;; ++i) {
    std::string name = digits < model.size() && digits <= 2 ? model.substr(0, digits) + std::to_string(i + 1)
                                                            : letters(i, first);
    if (!taken.contains(name)) return name;
  }
}

std::string checked_name(std::string_view typed) {
  const std::string_view name = io::trimmed(typed);
  if (name.empty()) throw io::fault("a node needs a name. Type one.");
  check_name(name);
  return std::string(name);
}

/// Takes out of the request each node that the network lacks, and whatever counts on the edges as they were.
void forget_missing(Request& request, const Network& network) {
  request = with_turns_that_fit(request, network);
  request = after_edit(request, [&](const std::string& name) {
    return find_node(network, name) == kNoNode ? std::nullopt : std::optional(name);
  });
}

}  // namespace

Edit::Edit(const Document& document) : document_(document), network_(*document.network) {
  if (document.layout) layout_ = *document.layout;
  if (!layout_ && network_.nodes.empty()) layout_.emplace();
}

Point Edit::place(NodeId node) const {
  return layout_ ? (*layout_)[node] : network_.nodes[node].position.value_or(Point{});
}

NodeId Edit::add_node(Point place) { return add_node(free_name(network_), place); }

NodeId Edit::add_node(std::string name, Point place) {
  const auto node = static_cast<NodeId>(network_.nodes.size());
  network_.nodes.push_back({std::move(name), std::nullopt});
  if (layout_) layout_->emplace_back();
  move_node(node, place);
  return node;
}

NodeId Edit::find_or_add_node(std::string_view name, NodeId neighbour) {
  std::string wanted = checked_name(name);
  NodeId node = find_node(network_, wanted);
  if (node == kNoNode) {
    node = add_node(std::move(wanted), free_place(neighbour));
  } else if (!layout_ && !network_.nodes[node].position) {
    move_node(node, free_place(neighbour));
  }
  return node;
}

double Edit::mean_span() const {
  double sum = 0;
  for (const Edge& edge : network_.edges) sum += distance(place(edge.from), place(edge.to));
  return sum == 0 ? 1 : sum / static_cast<double>(network_.edges.size());
}

Point Edit::free_place(NodeId neighbour) {
  if (network_.nodes.empty()) return {};
  if (spacing_ == 0) spacing_ = mean_span();
  const Point centre = place(std::min(neighbour, static_cast<NodeId>(network_.nodes.size() - 1)));
  // Steps of the golden angle seldom put three nodes in a line, where one edge would hide another.
  constexpr double kGoldenAngle = 2.399963;
  constexpr int kMostTries = 200;
  const auto radius_at = [&](int step) { return spacing_ * (1 + step / 12.0); };
  std::vector<Point> nearby;
  for (NodeId node = 0; node < network_.nodes.size(); ++node) {
    if (distance(place(node), centre) < radius_at(kMostTries) + spacing_) nearby.push_back(place(node));
  }
  Point at;
  for (int step = 0; step < kMostTries; ++step) {
    const double radius = radius_at(step);
    const double angle = kGoldenAngle * static_cast<double>(step + network_.nodes.size() - 1);
    at = {centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)};
    const auto is_close = [&](Point other) { return distance(other, at) <= 0.7 * spacing_; };
    if (std::none_of(nearby.begin(), nearby.end(), is_close)) break;
  }
  return at;
}

void Edit::move_node(NodeId node, Point place) {
  if (layout_) {
    (*layout_)[node] = place;
  } else if (network_.geographic) {
    network_.nodes[node].position = {std::clamp(place.x, -180.0, 180.0), std::clamp(place.y, -90.0, 90.0)};
  } else {
    network_.nodes[node].position = place;
  }
}

void Edit::rename_node(NodeId node, std::string_view name) {
  const std::string wanted = checked_name(name);
  if (const NodeId holder = find_node(network_, wanted); holder != kNoNode && holder != node)
    throw io::fault("another node is called " + in_quotes(wanted) + ". Choose another name.");
  std::string& old = network_.nodes[node].name;
  document_.request =
      after_edit(document_.request, [&](const std::string& named) { return named == old ? wanted : named; });
  old = wanted;
}

void Edit::delete_node(NodeId node) {
  network_.nodes.erase(network_.nodes.begin() + node);
  if (layout_) layout_->erase(layout_->begin() + node);
  std::vector<bool> doomed;
  for (Edge& edge : network_.edges) {
    doomed.push_back(edge.from == node || edge.to == node);
    edge.from -= edge.from > node ? 1 : 0;
    edge.to -= edge.to > node ? 1 : 0;
  }
  std::erase_if(network_.turn_restrictions, [&](const TurnRestriction& turn) { return turn.via == node; });
  for (TurnRestriction& turn : network_.turn_restrictions) turn.via -= turn.via > node ? 1 : 0;
  delete_edges(doomed);
}

EdgeId Edit::add_edge(NodeId from, NodeId to) {
  const bool is_measured = !layout_ && network_.geographic && network_.unit == Unit::metres;
  const double weight = is_measured ? std::round(haversine_metres(place(from), place(to))) : 1;
  network_.edges.emplace_back(from, to, Weight::crisp(weight));
  document_.request = without_references(document_.request, Refers::edges);
  return static_cast<EdgeId>(network_.edges.size() - 1);
}

void Edit::reconnect(EdgeId id, NodeId from, NodeId to) {
  Edge& changed = network_.edges[id];
  if (changed.from == from && changed.to == to) return;
  changed.from = from;
  changed.to = to;
  if (!changed.details().shape.empty()) changed.edit_details().shape.clear();
  std::erase_if(network_.turn_restrictions, [&](const TurnRestriction& turn) {
    return std::find(turn.edges.begin(), turn.edges.end(), id) != turn.edges.end();
  });
  document_.request = with_turns_that_fit(document_.request, network_);
  document_.request = without_references(document_.request, Refers::edges);
}

void Edit::delete_edge(EdgeId id) {
  std::vector<bool> doomed(network_.edges.size());
  doomed[id] = true;
  delete_edges(doomed);
}

void Edit::delete_edges(const std::vector<bool>& doomed) {
  std::vector<Edge> kept;
  std::vector<EdgeId> new_ids;
  for (EdgeId id = 0; id < network_.edges.size(); ++id) {
    new_ids.push_back(doomed[id] ? kNoEdge : static_cast<EdgeId>(kept.size()));
    if (!doomed[id]) kept.push_back(std::move(network_.edges[id]));
  }
  network_.edges = std::move(kept);
  for (TurnRestriction& turn : network_.turn_restrictions) {
    for (EdgeId& id : turn.edges) id = new_ids[id];
  }
  std::erase_if(network_.turn_restrictions, [](const TurnRestriction& turn) {
    return std::find(turn.edges.begin(), turn.edges.end(), kNoEdge) != turn.edges.end();
  });
  forget_missing(document_.request, network_);
}

Document Edit::finish() && {
  document_.network = std::make_shared<const Network>(std::move(network_));
  if (layout_) document_.layout = std::make_shared<const std::vector<Point>>(std::move(*layout_));
  return std::move(document_);
}

Document with_node_at(const Document& document, NodeId node, Point place) {
  if (!document.layout) {
    Edit edit(document);
    edit.move_node(node, place);
    return std::move(edit).finish();
  }
  std::vector<Point> layout = *document.layout;
  layout[node] = place;
  Document moved = document;
  moved.layout = std::make_shared<const std::vector<Point>>(std::move(layout));
  return moved;
}

Document with_network(const Document& document, Network network, std::vector<Point> layout) {
  Document next{.problem = document.problem, .request = without_references(document.request, Refers::map)};
  forget_missing(next.request, network);
  next.network = std::make_shared<const Network>(std::move(network));
  if (!layout.empty()) next.layout = std::make_shared<const std::vector<Point>>(std::move(layout));
  return next;
}

}  // namespace arcwalk::ui
