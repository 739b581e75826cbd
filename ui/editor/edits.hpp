#pragma once

// Edits of a document's network. Each keeps the layout, the turn restrictions and the request in step
// with it. What cannot be done throws bad_input, with the cause and the way out.

#include <string>
#include <string_view>

#include "app/document.hpp"

namespace arcwalk::ui {

/// A copy of a document, to be changed and then given to App::change.
/// Places are in the layout's coordinates, or in the network's own where there is no layout.
class Edit {
 public:
  explicit Edit(const Document& document);

  const Network& network() const { return network_; }
  /// For what does not touch the edge's ends.
  Edge& edge(EdgeId id) { return network_.edges[id]; }
  Point place(NodeId node) const;

  /// A node with the next free name: A, B, C …, or a number among numbers.
  NodeId add_node(Point place);
  /// The node with this name. If there is none, it is added in a free place beside `neighbour`.
  NodeId find_or_add_node(std::string_view name, NodeId neighbour);
  /// A place beside a node, or beside the last for kNoNode, that no other is close to.
  Point free_place(NodeId neighbour);
  void move_node(NodeId node, Point place);
  void rename_node(NodeId node, std::string_view name);
  /// Its edges go with it.
  void delete_node(NodeId node);

  /// Of weight 1, or on a map in metres as long as the straight line.
  EdgeId add_edge(NodeId from, NodeId to);
  void reconnect(EdgeId id, NodeId from, NodeId to);
  void delete_edge(EdgeId id);

  Document finish() &&;

 private:
  NodeId add_node(std::string name, Point place);
  double mean_span() const;
  void delete_edges(const std::vector<bool>& doomed);

  Document document_;
  Network network_;
  std::optional<std::vector<Point>> layout_;
  /// How far apart new nodes are put. It is measured once, since a paste may add thousands.
  double spacing_ = 0;
};

/// `document` with one node moved. Where it has a layout, its network and so its answer stay.
Document with_node_at(const Document& document, NodeId node, Point place);

/// A document with another network, and the same problem less what it said of nodes that are gone.
Document with_network(const Document& document, Network network, std::vector<Point> layout);

}  // namespace arcwalk::ui
