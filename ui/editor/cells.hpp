#pragma once

// Edges as cells of text: typed one at a time, or pasted from a spreadsheet. A cell reads as it does in
// an edge list, and a faulty one throws bad_input.

#include "editor/edits.hpp"

namespace arcwalk::ui {

/// The first five are the columns of the edge table, in order.
enum class Column : std::uint8_t { from, to, weight, oneway, required, name, back, chance, reliability };

std::string cell_text(const Network& network, EdgeId edge, Column column);

/// A name that no node has makes a node. An empty cell clears what an edge can do without.
void set_cell(Edit& edit, EdgeId edge, Column column, std::string_view text);

/// Writes rows of cells, set apart by tabs, over the edge table from this cell rightward and downward.
void fill_cells(Edit& edit, EdgeId first, Column column, std::string_view text);

/// The network in a pasted edge list or adjacency matrix.
Network pasted_network(std::string text);

/// `document` with `network` in place of its own. If it knows all the nodes by name, they stay in place.
Document with_edges_replaced(const Document& document, Network network);

/// `document` with the edges of `network` too, joined where nodes have the same name.
Document with_edges_added(const Document& document, const Network& network);

}  // namespace arcwalk::ui
