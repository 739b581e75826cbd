#pragma once

// An exercise is a small network and a question about it. It holds no answer: whoever marks it solves it.
//
// All that differs from one question to another is in an `ExerciseKind`, which lives in its problem's folder.
// Setting, answering and marking are written once, against that.

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/criterion.hpp"
#include "model/random.hpp"
#include "problems/request.hpp"
#include "problems/solution.hpp"

namespace arcwalk::lesson {

inline constexpr int kLevels = 3;

class ExerciseKind;

/// What the student draws or types.
enum class Form : std::uint8_t {
  walk,  ///< Arcs that follow on from each other.
  tour,  ///< Each required edge once, in the order and direction of service.
  tree,  ///< A set of edges.
};

struct Exercise {
  const ExerciseKind* kind = nullptr;
  Network network;
  /// kNoNode leaves the choice to the student.
  NodeId start = 0;
  NodeId end = 0;
  /// The question, with its ends spelt out and nothing that only steers a search.
  Request request;

  Form form() const;
  /// Every required edge must be in the answer.
  bool covers_edges() const;
  /// What the student gives, such as "route".
  std::string_view noun() const;
  const std::string& name_of(NodeId node) const { return network.nodes[node].name; }
};

/// A number that the student works out.
struct Question {
  /// Its name in files, such as "cost".
  std::string key;
  std::string label;
  /// Where a result of `solve` has it, if not under `key`, as a JSON pointer such as "/arrivals/0".
  std::string place_in_result;
};

struct Response {
  /// A walk, a tour in the order of service, or the edges of a tree.
  std::vector<Arc> arcs;
  /// One for each question, or fewer.
  std::vector<std::optional<double>> values;

  bool operator==(const Response&) const = default;
};

/// One proven best answer. There may be others.
struct Key {
  std::vector<Arc> arcs;
  std::shared_ptr<const Solution> solution;

  template <class Own>
  const Own& as() const {
    return dynamic_cast<const Own&>(*solution);
  }
};

/// Something wrong with an answer, and the edges to look at.
struct Remark {
  std::string text;
  std::vector<EdgeId> edges;
};

/// Where an answer's merit first falls behind the key's.
struct Shortfall {
  std::size_t place = 0;
  double amount = 0;
};

/// Functions that take arcs need a valid answer: one without `faults_of`.
class ExerciseKind {
 public:
  struct Info {
    /// On the command line and in files, so it never changes.
    std::string_view name;
    /// Its place among the kinds. It goes into every seed, so it never changes either.
    unsigned number = 0;
    std::string_view title;
    /// The name of its problem.
    std::string_view problem;
    Form form = Form::walk;
    bool covers_edges = true;
    /// Within this an exercise can be done by hand, and is solved at once.
    std::size_t most_edges = 40;
    /// The flags without which a request does not ask this, for a message.
    std::string_view needed_options;
    /// What sets each level apart, in a few words.
    std::array<std::string_view, kLevels> levels;
  };

  virtual ~ExerciseKind() = default;
  virtual Info info() const = 0;

  // Setting

  /// Whether a request of its problem asks this kind of question.
  virtual bool asks(const Request&) const { return true; }
  /// Fills in the ends, and replaces the request by one that says just what the statement does.
  /// Throws as solving would for an unknown node or a bad weight.
  virtual void pose(Exercise& exercise) const = 0;
  /// Whether `pose` may move this option out of the request and onto the edges.
  virtual bool states_in_network(const OptionSpec&) const { return false; }
  /// A random exercise, or nothing when the draw is unsound. `level` is from 1 to kLevels.
  virtual std::optional<Exercise> draft(int level, Random& random) const = 0;
  /// Whether a draft's answer is one that the level promises, and pleasant to work out by hand.
  virtual bool is_pleasant(const Exercise&, const Key&, int /*level*/) const { return true; }

  // The statement

  /// The task in a few sentences.
  virtual std::vector<std::string> task(const Exercise& exercise) const = 0;
  virtual std::vector<Question> questions(const Exercise& exercise) const = 0;
  /// All that the student must know of an edge, to write beside it.
  virtual std::string edge_text(const Exercise& exercise, EdgeId edge) const;
  /// "Depot", "Start" and the like; empty for an ordinary node.
  virtual std::string node_role(const Exercise& exercise, NodeId node) const;

  // Marking

  /// The answer in a proven solution. Throws no_solution when there is nothing in it for a student to find.
  virtual std::vector<Arc> best_answer(const Exercise& exercise, const Solution& solution) const;
  /// Reads an answer out of a result whose fields are not simply the arcs and the questions' values.
  virtual std::optional<Response> response_in(Fields& /*result*/) const { return std::nullopt; }
  /// One number an arc, less being better. It chooses among parallel edges, and the way round a loop.
  virtual ArcWeights plain_weights(const Exercise& exercise) const = 0;
  /// For a tour that stands for several routes: the places at which the later ones begin.
  virtual std::vector<std::size_t> breaks(const Exercise&, std::span<const Arc>) const { return {}; }
  /// The nodes that a walk must pass.
  virtual std::vector<NodeId> nodes_to_visit(const Exercise&) const { return {}; }
  /// The numbers by which answers compare, the weightiest first. Less is better. By default, the length.
  virtual std::vector<double> merit(const Exercise& exercise, const Key& key,
                                    std::span<const Arc> arcs) const;
  /// The value for each question that goes with these arcs. By default, their merit.
  virtual std::vector<double> values(const Exercise& exercise, const Key& key,
                                     std::span<const Arc> arcs) const {
    return merit(exercise, key, arcs);
  }
  /// False when the values can only be whole numbers.
  virtual bool needs_rounding(const Exercise& exercise) const;
  /// What to tell a student whose valid answer is not the best.
  virtual Remark advice(const Exercise& exercise, const Key& key, std::span<const Arc> arcs,
                        Shortfall shortfall) const = 0;

  // Help

  /// To give one at a time, each telling more than the last. None holds the whole answer.
  virtual std::vector<std::string> hints(const Exercise& exercise, const Key& key) const = 0;
  /// What there is to notice: where the obvious method goes wrong on this network. It gives the answer
  /// away. Empty when the obvious method works, and then a draft is thrown away.
  virtual std::string point(const Exercise& exercise, const Key& key) const = 0;
};

/// The kind's task, and what the picture's signs mean.
std::vector<std::string> statement_of(const Exercise& exercise);

/// Equal but for the noise of binary fractions.
bool agree(double a, double b);

/// Nothing for a best answer.
std::optional<Shortfall> shortfall_of(const Exercise& exercise, const Key& key, std::span<const Arc> arcs);

/// The length of the shortest way, at the kind's plain weights.
double plain_distance(const Exercise& exercise, NodeId from, NodeId to);

/// Throws no_solution unless there is a proven best answer, and something in it for a student to find.
Key solve_exercise(const Exercise& exercise);

/// The steps that lead to the answer of `solve_exercise`.
Steps worked_solution(const Exercise& exercise);

}  // namespace arcwalk::lesson
