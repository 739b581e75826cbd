#pragma once

// An exercise is a small network and a question about it. It holds no answer: whoever marks it solves it.

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/network.hpp"

namespace arcwalk::lesson {

enum class Kind : std::uint8_t { route, alpha, sweep, priority, apriori, tree, path, reliable };

struct KindInfo {
  Kind kind = Kind::route;
  /// On the command line and in files, so it never changes.
  std::string_view name;
  std::string_view title;
  /// What the student gives: a "route", a "tour" or a "tree".
  std::string_view noun;
};

std::span<const KindInfo> all_kinds();
const KindInfo& info_of(Kind kind);
/// Throws bad_usage, listing the kinds.
Kind kind_named(std::string_view name);

struct Exercise {
  Kind kind = Kind::route;
  Network network;
  /// kNoNode leaves the choice to the student.
  NodeId start = 0;
  NodeId end = 0;
  std::optional<double> alpha;
  /// The most urgent first.
  std::vector<NodeId> priority;
  /// Empty, or one for each priority node.
  std::vector<double> delay_costs;
  /// The chance that an edge needs service. Without it, each edge has its own.
  std::optional<double> p;
  /// An a priori tour need not be shortest on a full day.
  bool free = false;
  /// A route is as reliable as its weakest edge.
  bool strongest = false;

  /// Every required edge must be in the answer.
  bool covers_edges() const { return kind != Kind::tree && kind != Kind::path && kind != Kind::reliable; }
  /// Each arc of the answer begins where the last one ended.
  bool wants_walk() const { return kind != Kind::tree && kind != Kind::apriori; }
  const std::string& name_of(NodeId node) const { return network.nodes[node].name; }
};

/// A number that the student works out.
struct Question {
  /// Its name in files, such as "cost".
  std::string key;
  std::string label;
};

/// The task in a few sentences.
std::vector<std::string> statement_of(const Exercise& exercise);
std::vector<Question> questions_of(const Exercise& exercise);
/// All that the student must know of an edge, to write beside it.
std::string edge_text(const Exercise& exercise, EdgeId edge);
/// "Depot", "Start", "Priority 1" and the like; empty for an ordinary node.
std::string node_role(const Exercise& exercise, NodeId node);

struct Response {
  /// A walk, a tour in the order of service, or the edges of a tree.
  std::vector<Arc> arcs;
  /// One for each question, or fewer.
  std::vector<std::optional<double>> values;

  bool operator==(const Response&) const = default;
};

/// A range of α over which the least weight is a straight line.
struct Stretch {
  Interval alpha;
  Interval cost;
};

/// One proven best answer. There may be others.
struct Solution {
  std::vector<Arc> arcs;
  /// For a sweep: from α = 0, for as long as `arcs` is shortest.
  std::vector<Stretch> stretches;
  /// For a sweep: the least weight at α = 1.
  double last_cost = 0;
  /// What the obvious method gives: the length of a route that ignores priorities, the expected length of
  /// the plain tour, or the midpoint by the paper's recursion where that misses the best route.
  std::optional<double> naive;
};

/// Solves an exercise, or throws Error.
using Solver = std::function<Solution(const Exercise&)>;

}  // namespace arcwalk::lesson
