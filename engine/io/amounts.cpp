#include "io/amounts.hpp"

#include "io/tables/table.hpp"
#include "io/text/strings.hpp"
#include "io/text/weight_cell.hpp"

namespace arcwalk::io {
namespace {

std::optional<Weight> amount_at(const Edge& edge, std::size_t column, DecimalMark mark) {
  const std::string_view cell = edge.attribute(column);
  if (!looks_like_weight(cell)) return std::nullopt;
  try {
    return parse_weight(cell, mark);
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

AmountColumns::AmountColumns(const Network& network) {
  for (std::size_t column = network.attribute_names.size(); column-- > 0;) {
    const std::string key = heading_key(network.attribute_names[column]);
    if (is_one_of(key, {"demand", "demanda"})) demand = column;
    // A shapefile cuts a heading after ten letters.
    if (is_one_of(key, {"serviceweight", "servicewe", "servicecost", "servcost"})) service_weight = column;
  }
}

std::vector<std::size_t> AmountColumns::all() const {
  std::vector<std::size_t> columns;
  if (demand) columns.push_back(*demand);
  if (service_weight) columns.push_back(*service_weight);
  return columns;
}

void settle_amounts(DecimalMark mark, Network& network) {
  if (mark == DecimalMark::unstated) return;
  for (const std::size_t column : AmountColumns(network).all()) {
    std::string doubted;
    for (Edge& edge : network.edges) {
      const std::optional<Weight> meant = amount_at(edge, column, mark);
      const std::optional<Weight> plain = amount_at(edge, column, DecimalMark::unstated);
      if (meant && meant != plain) edge.edit_details().attributes[column] = to_string(*meant);
      if (!meant && plain && doubted.empty()) doubted = edge.attribute(column);
    }
    if (doubted.empty()) continue;
    network.notes.push_back("In " + in_quotes(network.attribute_names[column]) + ", the point of " +
                            in_quotes(doubted) +
                            " is taken for a decimal mark. If it groups thousands, use --decimal comma.");
  }
}

void scale_amount(Edge& edge, std::size_t column, double factor) {
  if (const std::optional<Weight> amount = amount_at(edge, column, DecimalMark::unstated))
    edge.edit_details().attributes[column] = factor > 0 ? to_string(amount->scaled(factor)) : "0";
}

void share_amounts(std::span<Edge> pieces, std::span<const std::size_t> columns) {
  if (pieces.size() < 2 || columns.empty()) return;
  const auto size_of = [](const Edge& piece) { return piece.weight.inverse(0.5); };
  double total = 0;
  for (const Edge& piece : pieces) total += size_of(piece);
  for (Edge& piece : pieces) {
    const double share = total > 0 ? size_of(piece) / total : 1 / static_cast<double>(pieces.size());
    for (const std::size_t column : columns) scale_amount(piece, column, share);
  }
}

}  // namespace arcwalk::io
