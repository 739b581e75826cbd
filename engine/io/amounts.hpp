#pragma once

// The columns `demand` and `service_weight`. They are carried along as text, since only a fleet reads them
// and a fault in one must not keep any other problem from the file. Yet they are amounts: what a reader does
// to a weight, it must do to them too. A cell that is no amount stays as it is, for the fleet to refuse.

#include <optional>
#include <span>

#include "io/text/number_cell.hpp"
#include "model/network.hpp"

namespace arcwalk::io {

/// Places among the network's attributes.
struct AmountColumns {
  std::optional<std::size_t> demand;
  std::optional<std::size_t> service_weight;

  explicit AmountColumns(const Network& network);
  std::vector<std::size_t> all() const;
};

/// Rewrites the amounts of a table with that decimal mark as a program would write them.
void settle_amounts(DecimalMark mark, Network& network);

/// Multiplies the amount that an edge has in a column, if any.
void scale_amount(Edge& edge, std::size_t column, double factor);

/// For the edges that one street was cut into: gives each its share of the street's amounts, by weight.
void share_amounts(std::span<Edge> pieces, std::span<const std::size_t> columns);

}  // namespace arcwalk::io
