#include "problems/fleet/terms.hpp"

#include <algorithm>
#include <set>

#include "io/amounts.hpp"
#include "io/text/strings.hpp"
#include "io/text/weight_cell.hpp"

namespace arcwalk::fleet {
namespace {

constexpr double kLastPriority = 1'000'000;

std::vector<EdgeId> owed_edges(const Owed& owed) {
  std::vector<EdgeId> edges;
  for (EdgeId edge = 0; edge < owed.edge_count(); ++edge) {
    if (owed.passes_of_edge(edge) > 0) edges.push_back(edge);
  }
  return edges;
}

/// The amount of each of `edges` in a column: nothing where its cell is empty.
std::vector<std::optional<Weight>> amounts_in(const Network& network, std::span<const EdgeId> edges,
                                              std::size_t column, std::optional<double> alpha) {
  std::vector<std::optional<Weight>> amounts(network.edges.size());
  for (const EdgeId edge : edges) {
    const std::string_view cell = io::trimmed(network.edges[edge].attribute(column));
    if (cell.empty()) continue;
    const auto refuse = [&](const std::string& fault) {
      return edge_error(network, edge,
                        "has " + in_quotes(cell) + " as its " + network.attribute_names[column] + fault);
    };
    if (!io::looks_like_weight(cell)) throw refuse(". Write a number, or an uncertain one such as L(3,5).");
    if (cell.starts_with('-')) throw refuse(". Write 0 or more.");
    try {
      amounts[edge] = io::parse_weight(cell);
    } catch (const Error& error) {
      throw refuse(std::string(": ") + error.what());
    }
    const double value = value_at(*amounts[edge], alpha);
    if (value < 0) throw refuse(", which is negative at this α. Use a greater α, or a LOGN.");
    if (!(value < 1e290)) throw refuse(", which is too large to add up. Use a smaller one.");
  }
  return amounts;
}

void read_amounts(const Network& network, const Options& options, std::span<const EdgeId> edges,
                  Terms& terms) {
  const io::AmountColumns columns(network);
  for (const EdgeId edge : edges) terms.duties[edge].demand = network.edges[edge].weight;
  if (columns.demand) {
    const auto demands = amounts_in(network, edges, *columns.demand, options.alpha);
    std::vector<EdgeId> blank;
    for (const EdgeId edge : edges) {
      if (demands[edge]) terms.duties[edge].demand = *demands[edge];
      if (!demands[edge]) blank.push_back(edge);
    }
    if (!blank.empty() && blank.size() < edges.size())
      terms.warnings.push_back("Where the demand is empty, it is the weight: " + edge_labels(network, blank) +
                               ".");
  }
  if (!columns.service_weight) return;
  const auto weights = amounts_in(network, edges, *columns.service_weight, options.alpha);
  for (const EdgeId edge : edges) terms.duties[edge].service_weight = weights[edge];
  if (options.rules)
    terms.warnings.emplace_back(
        "The pace rules time the passing of a street. Its service weight is taken as seconds.");
}

/// Main roads, then the roads that collect traffic for them, then all others.
std::uint32_t priority_of_road(std::string_view road) {
  const std::string word = io::lower_case(road);
  if (word.starts_with("motorway") || word.starts_with("trunk") || word.starts_with("primary")) return 1;
  return word.starts_with("secondary") || word.starts_with("tertiary") ? 2 : 3;
}

void read_road_classes(const Network& network, std::span<const EdgeId> edges, Terms& terms) {
  const std::optional<std::size_t> column = road_column(network);
  if (!column) {
    throw input_error(
        network.source, 0,
        "--classes road needs road classes such as primary in a column \"highway\", and there are "
        "none. Number the streets in a column \"class\", where 1 is served first.");
  }
  for (const EdgeId edge : edges)
    terms.duties[edge].priority = priority_of_road(network.edges[edge].attribute(*column));
  terms.has_classes = true;
}

std::optional<std::uint32_t> priority_in(std::string_view cell) {
  const double number = io::plain_number(cell).value_or(-1);
  if (number < 0 || number > kLastPriority || number != std::floor(number)) return std::nullopt;
  return static_cast<std::uint32_t>(number);
}

void read_numbered_classes(const Network& network, const Options& options, std::span<const EdgeId> edges,
                           Terms& terms) {
  const std::optional<std::size_t> column = column_called(network, options.classes.value_or("class"));
  if (!column && !options.classes) return;
  if (!column) {
    throw input_error(
        network.source, 0,
        "there is no column " + in_quotes(*options.classes) +
            " of priority classes. Give --classes road, none" +
            (network.attribute_names.empty() ? "." : " or one of " + list_of(network.attribute_names) + "."));
  }
  const auto cell_of = [&](EdgeId edge) { return io::trimmed(network.edges[edge].attribute(*column)); };
  const auto is_numbered = [&](EdgeId edge) { return io::looks_like_weight(cell_of(edge)); };
  if (!options.classes && std::none_of(edges.begin(), edges.end(), is_numbered)) {
    terms.warnings.emplace_back("The column \"class\" holds no numbers, so it sets no priorities.");
    return;
  }
  std::uint32_t last = 0;
  for (const EdgeId edge : edges) {
    if (cell_of(edge).empty()) continue;
    const std::optional<std::uint32_t> priority = priority_in(cell_of(edge));
    if (!priority) {
      throw edge_error(
          network, edge,
          "has " + in_quotes(cell_of(edge)) +
              " as its class. Write a whole number, where 1 is served first, or use --classes none.");
    }
    last = std::max(last, terms.duties[edge].priority = *priority);
  }
  std::size_t blank = 0;
  for (const EdgeId edge : edges) {
    if (!cell_of(edge).empty()) continue;
    terms.duties[edge].priority = last + 1;
    ++blank;
  }
  if (blank > 0)
    terms.warnings.push_back("Took " + count_of(blank, "edge") + " with no class for class " +
                             std::to_string(last + 1) + ", the last.");
  terms.has_classes = true;
}

}  // namespace

bool Terms::is_uncertain(const Network& network) const {
  return has_uncertain_weights(network) || std::any_of(duties.begin(), duties.end(), [](const Duty& duty) {
           return !duty.demand.is_certain() || (duty.service_weight && !duty.service_weight->is_certain());
         });
}

std::optional<std::size_t> road_column(const Network& network) {
  for (const std::string_view name : {"highway", "fclass", "class"}) {
    const std::optional<std::size_t> column = column_called(network, name);
    const auto names_a_road = [&](const Edge& edge) {
      return priority_of_road(edge.attribute(*column)) < 3 || edge.attribute(*column) == "residential";
    };
    if (column &&
        (name == "highway" || std::any_of(network.edges.begin(), network.edges.end(), names_a_road)))
      return column;
  }
  return std::nullopt;
}

Terms terms_of(const Network& network, const Options& options) {
  Terms terms{Owed(network, options.both_sides), std::vector<Duty>(network.edges.size())};
  terms.rules = options.turning.rules_for(network);
  const std::vector<EdgeId> edges = owed_edges(terms.owed);
  read_amounts(network, options, edges, terms);
  if (options.classes == "road") {
    read_road_classes(network, edges, terms);
  } else if (options.classes != "none") {
    read_numbered_classes(network, options, edges, terms);
  }
  std::set<NodeId> refills;
  for (const std::string& name : options.refill) refills.insert(node_named(network, name, "refill node"));
  terms.refills.assign(refills.begin(), refills.end());
  return terms;
}

}  // namespace arcwalk::fleet
