#include "io/tables/edge_list.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/amounts.hpp"
#include "io/fault.hpp"
#include "io/layers/placing.hpp"
#include "io/layers/well_known.hpp"
#include "io/settle.hpp"
#include "io/tables/adjacency_matrix.hpp"
#include "io/tables/arc_names.hpp"
#include "io/tables/edge_list_header.hpp"
#include "io/tables/line_table.hpp"
#include "io/tables/matrix_shape.hpp"
#include "io/tables/node_index.hpp"
#include "io/tables/street_row.hpp"
#include "io/text/coordinates.hpp"
#include "io/text/strings.hpp"
#include "io/text/weight_cell.hpp"
#include "model/limits.hpp"

namespace arcwalk::io {
namespace {

std::vector<std::size_t> number_columns(const Columns& columns) {
  std::vector<std::size_t> found;
  for (const Role role :
       {Role::weight, Role::low, Role::high, Role::a, Role::b, Role::c, Role::reverse_weight, Role::chance,
        Role::reliability, Role::from_x, Role::from_y, Role::to_x, Role::to_y}) {
    if (columns.has(role)) found.push_back(columns[role]);
  }
  return found;
}

/// "#A,C,7" is an edge that was commented out, unless "#" is how this file's rows or nodes start.
bool has_commented_rows(const Table& table, const Columns& columns) {
  if (!contains(table.rows.rest(), "\n#") && !table.rows.rest().starts_with('#')) return false;
  std::ptrdiff_t lead = 0;
  for (CsvReader rows = table.rows; rows.next();) {
    if (columns[Role::to] != 0 && columns.cell(rows.cells(), Role::to).starts_with('#')) return false;
    lead += rows.starts_with_hash() ? -1 : 1;
  }
  return lead > 0;
}

/// F and T are directions where some row has B, for both.
bool has_letter_for_both(const Table& table, const Columns& columns) {
  for (CsvReader rows = table.rows; columns.has(Role::oneway) && rows.next();) {
    const std::string letter = lower_case(columns.cell(rows.cells(), Role::oneway));
    if (!is_one_of(letter, {"f", "t", ""})) return letter == "b";
  }
  return false;
}

bool is_spreadsheet_error(std::string_view cell) {
  return is_one_of(cell, {"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?"});
}

class EdgeListReader {
 public:
  EdgeListReader(Table& table, const ReadOptions& options, Network& network)
      : table_(table),
        network_(network),
        nodes_(network.nodes),
        columns_(edge_list_columns(table, options, network)),
        mark_(decimal_mark_of(table, number_columns(columns_), options.decimal)),
        skips_hashes_(has_commented_rows(table, columns_)),
        guesses_degrees_(!options.crs && !options.nodes && !columns_.has(Role::from_x)) {
    columns_.letters_are_directions |= has_letter_for_both(table, columns_);
  }

  void read(Progress& progress) {
    constexpr std::size_t kRowsBetweenReports = 1 << 14;
    const std::string_view all = table_.rows.rest();
    // No edge takes fewer than four bytes, which keeps a file of empty lines from reserving much.
    const std::size_t lines = std::count(all.begin(), all.end(), '\n') + 1;
    network_.edges.reserve(std::min({lines, all.size() / 4, static_cast<std::size_t>(kEdges.most)}));
    network_.nodes.reserve(network_.edges.capacity());
    for (std::size_t row = 0; table_.rows.next(); ++row) {
      at_line(table_.rows.line(), [&] { read_row(table_.rows.cells()); });
      if (row % kRowsBetweenReports != 0) continue;
      progress.throw_if_cancelled();
      progress.report("Reading",
                      1 - static_cast<double>(table_.rows.rest().size()) / static_cast<double>(all.size()));
    }
    finish();
  }

 private:
  void read_row(Cells cells) {
    if (skips_hashes_ && table_.rows.starts_with_hash() && !is_spreadsheet_error(cells[0])) {
      if (commented_++ == 0) first_commented_ = table_.rows.line();
      return;
    }
    table_.check_row_width();
    if (is_no_edge(cells)) return;
    Street street = read_street(columns_, cells, mark_);
    Edge& edge = street.edge;
    if (columns_[Role::from] == columns_[Role::to]) {
      read_arc_name(columns_.cell(cells, Role::from), edge);
    } else {
      edge.from = read_node(cells, Role::from, Role::from_x, Role::from_y);
      edge.to = read_node(cells, Role::to, Role::to_x, Role::to_y);
    }
    edge.line = table_.rows.line();
    if (!street.weighed && columns_.has_weight()) throw fault("the weight is missing. Give every edge one.");
    carried_.add(edge);
    read_line(columns_.cell(cells, Role::geometry), edge);
    if (street.backward) turn_round(edge);
    read_network_facts(columns_, cells, network_);
    add_edge(network_, std::move(edge));
  }

  /// True for the header repeated, a row of units below it, and a row of totals.
  bool is_no_edge(Cells cells) {
    if (std::equal(cells.begin(), cells.end(), table_.header.begin(), table_.header.end())) return true;
    const std::string_view from = columns_.cell(cells, Role::from);
    const std::string_view to = columns_.cell(cells, Role::to);
    const bool is_units = network_.edges.empty() && from == to && is_one_of(from, {"", "-"}) &&
                          std::none_of(cells.begin(), cells.end(), looks_like_weight);
    const bool is_total = (from.empty() || to.empty()) &&
                          is_one_of(heading_key(cells[0]), {"total", "totals", "sum", "summe", "grandtotal"});
    if (!is_units && !is_total) return false;
    if (first_skipped_ == 0) first_skipped_ = table_.rows.line();
    return true;
  }

  void read_arc_name(std::string_view cell, Edge& edge) {
    const std::optional<ArcName> arc = arc_named(cell);
    if (!arc)
      throw fault(in_quotes(cell) +
                  " does not name two ends. Write it as A-B, or use the columns from and to.");
    edge.from = nodes_.find_or_add(arc->from);
    edge.to = nodes_.find_or_add(arc->to);
    edge.oneway |= arc->oneway;
  }

  NodeId read_node(Cells cells, Role end, Role x, Role y) {
    const std::string_view name = columns_.cell(cells, end);
    if (name.empty()) {
      throw fault(in_quotes(columns_.heading(columns_[end])) +
                  " is empty. Give every edge both of its nodes.");
    }
    const NodeId node = nodes_.find_or_add(name);
    if (!columns_.has(x)) return node;
    const std::optional<Point> point = point_in(columns_.cell(cells, x), columns_.cell(cells, y), mark_);
    if (!network_.nodes[node].position) network_.nodes[node].position = point;
    return node;
  }

  void read_line(std::string_view cell, Edge& edge) {
    if (cell.empty()) return;
    const std::optional<std::vector<Point>> line = line_in_wkt(cell);
    if (!line) {
      ++unread_lines_;
      return;
    }
    spread_.add(*line);
    set_edge_line(network_, edge, *line);
    const double drawn = line_length(*line, false);
    const std::array placed{*network_.nodes[edge.from].position, *network_.nodes[edge.to].position};
    const auto lies_apart = [&](Point node) {
      const auto is_far = [&](Point end) { return line_length(std::array{node, end}, false) > drawn / 2; };
      return is_far(line->front()) && is_far(line->back());
    };
    astray_lines_ += std::any_of(placed.begin(), placed.end(), lies_apart) ? 1 : 0;
  }

  void finish() {
    if (network_.edges.empty()) throw fault("there are no edges below the header. Add a row for each edge.");
    if (columns_.has(Role::from_x) && meaning_of(columns_.heading(columns_[Role::from_x])).degrees) {
      take_as_degrees(network_);
    }
    if (guesses_degrees_ && spread_.looks_like_degrees()) {
      take_as_degrees(network_);
      network_.notes.emplace_back(kTakenAsDegrees);
    }
    if (astray_lines_ > 0 && guesses_degrees_) {
      network_.notes.push_back("The lines of " + count_of(astray_lines_, "edge") +
                               " end far from their nodes. If from and to name no junctions, rename them, "
                               "and the lines are joined where they meet.");
    }
    if (commented_ > 0) {
      network_.notes.push_back(
          fmt::format("Skipped {} after a #, the first on line {}. If a name starts so, put it in quotes.",
                      count_of(commented_, "row"), first_commented_));
    }
    if (first_skipped_ != 0) {
      network_.notes.push_back(
          fmt::format("Rows of units or totals were skipped, the first on line {}.", first_skipped_));
    }
    if (unread_lines_ > 0) {
      network_.notes.push_back("The geometry of " + count_of(unread_lines_, "edge") +
                               " is no LINESTRING, and was left out.");
    }
    for (const Node& node : network_.nodes) {
      if (node.name.starts_with('#') && is_spreadsheet_error(node.name))
        network_.notes.push_back("A node is called " + node.name +
                                 ", which looks like a spreadsheet's error.");
    }
    note_lookalike_names(network_);
    settle_amounts(mark_, network_);
  }

  Table& table_;
  Network& network_;
  NodeIndex nodes_;
  Columns columns_;
  DecimalMark mark_;
  bool skips_hashes_;
  /// Only the shapes give positions, and nothing says what their coordinates are.
  bool guesses_degrees_;
  Spread spread_;
  CarriedCount carried_;
  std::size_t astray_lines_ = 0;
  std::size_t commented_ = 0;
  std::uint32_t first_commented_ = 0;
  std::size_t unread_lines_ = 0;
  std::uint32_t first_skipped_ = 0;
};

}  // namespace

Network read_table(std::string_view text, const ReadOptions& options, Progress& progress) {
  if (!find_headed_table(text, is_edge_list_header)) {
    if (std::optional<Table> lines = find_line_table(text)) return read_line_table(*lines, options, progress);
  }
  allow_only(options, "a table", std::string(kGraphOptions) + " decimal");
  Table table = find_table(text, is_edge_list_header);
  if (std::optional<Network> matrix = read_adjacency_matrix(table, options)) return std::move(*matrix);
  Network network;
  keeping_warnings(network.notes, [&] { EdgeListReader(table, options, network).read(progress); });
  return network;
}

bool is_plainly_network(std::string_view text) {
  try {
    if (find_headed_table(text, is_edge_list_header) || find_line_table(text)) return true;
    Table table = find_table(text, is_edge_list_header);
    if (find_matrix(table)) return true;
    table.take_header();
    return lists_arc_names(table.rows);
  } catch (const Error&) {
    return false;
  }
}

}  // namespace arcwalk::io
