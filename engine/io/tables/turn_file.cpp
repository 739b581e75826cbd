#include "io/tables/turn_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

#include "io/fault.hpp"
#include "io/tables/columns.hpp"
#include "io/tables/table.hpp"
#include "io/text/strings.hpp"
#include "io/text/text.hpp"
#include "model/limits.hpp"

namespace arcwalk::io {
namespace {

constexpr std::array<std::string_view, 4> kTurnHeadings{"from", "via", "to", "cost"};

/// The place of a heading among `kTurnHeadings`, or their number for any other.
std::size_t turn_role_of(std::string_view heading) {
  const std::string key = heading_key(heading);
  if (is_one_of(key, {"penalty", "price", "weight", "turncost"})) return 3;
  const auto is_it = [&](std::string_view own) { return key == own || key == std::string(own) + "node"; };
  return static_cast<std::size_t>(std::find_if(kTurnHeadings.begin(), kTurnHeadings.end(), is_it) -
                                  kTurnHeadings.begin());
}

bool is_turns_header(Cells cells) {
  return std::any_of(cells.begin(), cells.end(),
                     [](std::string_view cell) { return turn_role_of(cell) == 1; });
}

std::array<std::size_t, 4> turn_columns(const Table& table) {
  std::array<std::size_t, 4> columns{kNoColumn, kNoColumn, kNoColumn, kNoColumn};
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    const std::size_t role = turn_role_of(table.header[column]);
    if (role == columns.size()) continue;
    if (columns[role] != kNoColumn)
      throw fault("two columns could be " + in_quotes(kTurnHeadings[role]) + ". Rename one.",
                  table.header_line);
    columns[role] = column;
  }
  for (std::size_t role = 0; role < columns.size(); ++role) {
    if (columns[role] != kNoColumn) continue;
    throw fault("there is no column " + in_quotes(kTurnHeadings[role]) +
                    ". A turn file starts with the header from,via,to,cost.",
                table.header_line);
  }
  return columns;
}

double turn_price_in(std::string_view cell, DecimalMark mark) {
  if (is_one_of(lower_case(trimmed(cell)), {"no", "forbidden", "banned", "inf"})) return kBanned;
  const double price = number_in(cell, mark).value_or(-1);
  if (price >= 0) return price;
  throw fault("the cost is " + in_quotes(cell) + ". Write a number of 0 or more, or no to forbid the turn.");
}

std::vector<TurnRow> turn_rows_in(std::string_view text) {
  std::optional<Table> found = find_headed_table(text, is_turns_header);
  if (!found)
    throw fault("there is no table of turns in it. A turn file starts with the header from,via,to,cost.");
  Table& table = *found;
  const std::array<std::size_t, 4> columns = turn_columns(table);
  const DecimalMark mark = decimal_mark_of(table, std::array{columns[3]}, {});
  std::vector<TurnRow> rows;
  while (table.rows.next()) {
    table.check_row_width();
    const auto cell = [&](std::size_t role) { return cell_at(table.rows.cells(), columns[role]); };
    at_line(table.rows.line(), [&] {
      check_limit(kTurns, rows.size() + 1);
      rows.push_back({std::string(cell(0)), std::string(cell(1)), std::string(cell(2)),
                      turn_price_in(cell(3), mark), table.rows.line()});
    });
  }
  return rows;
}

class TurnFinder {
 public:
  explicit TurnFinder(const Network& network) : network_(network) {
    for (NodeId node = 0; node < network.nodes.size(); ++node) nodes_.emplace(network.nodes[node].name, node);
    for (const Edge& edge : network.edges) joined_.push_back(std::minmax(edge.from, edge.to));
    std::sort(joined_.begin(), joined_.end());
  }

  ListedTurn turn_of(const TurnRow& row) const {
    const ListedTurn turn{node(row.from), node(row.via), node(row.to), row.price};
    for (const NodeId end : {turn.from, turn.to}) {
      if (are_joined(end, turn.via)) continue;
      throw fault(
          fmt::format("no edge joins {} to {}. A turn names its junction and the next node on either side.",
                      in_quotes(network_.nodes[end].name), in_quotes(row.via)));
    }
    return turn;
  }

  bool has(const TurnRow& row) const {
    return nodes_.contains(row.from) && nodes_.contains(row.via) && nodes_.contains(row.to) &&
           are_joined(node(row.from), node(row.via)) && are_joined(node(row.via), node(row.to));
  }

 private:
  using NodePair = std::pair<NodeId, NodeId>;

  bool are_joined(NodeId a, NodeId b) const {
    return std::binary_search(joined_.begin(), joined_.end(), NodePair(std::minmax(a, b)));
  }

  NodeId node(const std::string& name) const {
    if (const auto found = nodes_.find(name); found != nodes_.end()) return found->second;
    try {
      return node_named(network_, name, "name");
    } catch (const Error& error) {
      throw fault("a turn cannot be placed. " + std::string(error.what()));
    }
  }

  const Network& network_;
  std::unordered_map<std::string_view, NodeId> nodes_;
  std::vector<NodePair> joined_;
};

}  // namespace

std::vector<TurnRow> read_turn_rows(const File& file) {
  return in_file(file.name, [&] { return turn_rows_in(decode_words(file.bytes)); });
}

File write_turn_rows(const std::vector<TurnRow>& rows, std::string name) {
  CsvWriter csv;
  for (const std::string_view heading : kTurnHeadings) csv.cell(heading);
  csv.end_row();
  for (const TurnRow& row : rows) {
    csv.cell(row.from).cell(row.via).cell(row.to);
    (row.price == kBanned ? csv.cell("no") : csv.cell(row.price)).end_row();
  }
  return {std::move(name), csv.take_text()};
}

std::vector<ListedTurn> read_turns(const File& file, const Network& network) {
  const std::vector<TurnRow> rows = read_turn_rows(file);
  const TurnFinder finder(network);
  std::map<std::array<NodeId, 3>, const TurnRow*> seen;
  std::vector<ListedTurn> turns;
  in_file(file.name, [&] {
    for (const TurnRow& row : rows) {
      const ListedTurn turn = at_line(row.line, [&] { return finder.turn_of(row); });
      const auto [first, is_new] = seen.try_emplace({turn.from, turn.via, turn.to}, &row);
      if (is_new) turns.push_back(turn);
      if (first->second->price == row.price) continue;
      throw fault(
          fmt::format("line {} gives this turn another cost. Keep one of the two.", first->second->line),
          row.line);
    }
  });
  return turns;
}

std::optional<File> turns_that_fit(const File& file, const Network& network) {
  std::vector<TurnRow> rows = read_turn_rows(file);
  const TurnFinder finder(network);
  const std::size_t all = rows.size();
  std::erase_if(rows, [&](const TurnRow& row) { return !finder.has(row); });
  if (rows.empty()) return std::nullopt;
  return rows.size() == all ? file : write_turn_rows(rows, file.name);
}

}  // namespace arcwalk::io
