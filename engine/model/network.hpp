#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/error.hpp"
#include "model/findings.hpp"
#include "model/types.hpp"
#include "model/weight.hpp"
#include "model/wording.hpp"

namespace arcwalk {

struct Node {
  /// Unique in its network, and what results call the node.
  std::string name;
  std::optional<Point> position;
  /// A street ends here at a barrier. The other side is another node, so this only explains the gap.
  bool is_barrier = false;

  bool operator==(const Node&) const = default;
};

/// What a route owes an edge.
enum class Service : std::uint8_t {
  required,  ///< It must be walked.
  optional,  ///< It may be walked.
  closed,    ///< It may not be walked.
};

/// The parts of an edge that many networks do without.
struct EdgeDetails {
  std::string name;
  /// The weight from `to` back to `from`, where it differs.
  std::optional<Weight> reverse_weight;
  /// The chance that the edge needs service on a given day.
  std::optional<double> chance;
  /// The possibility of getting through, within [0, 1].
  std::optional<Interval> reliability;
  /// The points between `from` and `to`, without those two.
  std::vector<Point> shape;
  /// Values for `Network::attribute_names`, in that order. Empty values at the end may be missing.
  std::vector<std::string> attributes;

  bool operator==(const EdgeDetails&) const = default;
};

/// A street. Loops and parallel edges are ordinary edges.
class Edge {
 public:
  NodeId from = 0;
  NodeId to = 0;
  Weight weight;
  /// Passable from `from` to `to` only.
  bool oneway = false;
  Service service = Service::required;
  /// The line of the file that gave the edge, or 0.
  std::uint32_t line = 0;

  Edge() = default;
  Edge(NodeId tail, NodeId head, Weight cost = {}) : from(tail), to(head), weight(std::move(cost)) {}

  const EdgeDetails& details() const;
  /// Copies of an edge share their details until one of them is edited, so networks copy cheaply.
  EdgeDetails& edit_details();
  /// The value in a column of `Network::attribute_names`; empty when the edge has none.
  std::string_view attribute(std::size_t column) const;

  /// Equal as streets: the source line does not count.
  bool operator==(const Edge& other) const;

 private:
  std::shared_ptr<EdgeDetails> details_;
};

/// A rule on turning, from a map. `edges` holds the street arrived on, any streets passed through,
/// and the street left on; `via` is the node at which the first of them ends.
struct TurnRestriction {
  std::vector<EdgeId> edges;
  NodeId via = 0;
  /// False: a walk may not follow all the edges. True: a walk that has arrived must, or else end. Where
  /// several such rules differ only in their last edge, any of those will do.
  bool only = false;

  bool operator==(const TurnRestriction&) const = default;
};

struct Network {
  /// The file's name, for messages and titles.
  std::string source;
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  /// Columns that Arcwalk only carries along. A map's road class is "highway".
  std::vector<std::string> attribute_names;
  std::vector<TurnRestriction> turn_restrictions;
  /// Positions are longitude and latitude. Otherwise they lie on a plane, with y upward.
  bool geographic = false;
  /// Cut from a map, so stray pieces are expected and the default depot is in the largest piece.
  bool is_map = false;
  /// Traffic keeps to the left of the road, as a map's roundabouts show.
  bool keeps_left = false;
  Unit unit = Unit::none;
  /// The attribution that the data's licence asks for wherever it is shown or exported.
  std::string credit;
  /// What the reader assumed or skipped, as sentences. Every result repeats them as warnings.
  std::vector<std::string> notes;
  Findings findings;

  NodeId tail(Arc arc) const { return arc.reversed() ? edges[arc.edge()].to : edges[arc.edge()].from; }
  NodeId head(Arc arc) const { return tail(arc.flipped()); }
  /// False against a one-way street and on a closed one.
  bool passable(Arc arc) const;
  const Weight& weight(Arc arc) const;

  bool operator==(const Network&) const = default;
};

/// The node with this name. Throws bad_input, suggesting the nearest name, when there is none;
/// `role` says what the node was wanted as, such as "depot".
NodeId node_named(const Network& network, std::string_view name, std::string_view role);

/// An edge in a sentence: "a–b", "c→out" when it is one-way, "High Street (17–18)" when it has a name.
std::string edge_label(const Network& network, EdgeId edge);

/// The first few of `edges` by label, and how many more there are.
std::string edge_labels(const Network& network, std::span<const EdgeId> edges);

/// Bad input at an edge: "streets.csv, line 7: edge a–b " followed by `fault`.
Error edge_error(const Network& network, EdgeId edge, std::string_view fault);

/// For each edge, whether it is required.
std::vector<bool> required_edges_of(const Network& network);

/// A file's name without its folders. Only this much of a path goes into what Arcwalk writes, since the
/// rest may tell who the user is.
std::string_view without_folders(std::string_view path);

/// True when some weight can take more than one value.
bool has_uncertain_weights(const Network& network);

}  // namespace arcwalk
