#include "io/read.hpp"

#include <unordered_map>

#include "io/weight_cell.hpp"

namespace arcwalk::io {
namespace {

std::vector<std::string> next_row(std::string_view& text) {
  std::vector<std::string> cells(1);
  for (bool quoted = false; !text.empty();) {
    const char letter = text.front();
    text.remove_prefix(1);
    if (letter == '\n' && !quoted) break;
    if (letter == '"') {
      quoted = !quoted;
    } else if (letter == ',' && !quoted) {
      cells.emplace_back();
    } else if (letter != '\r') {
      cells.back() += letter;
    }
  }
  return cells;
}

}  // namespace

Network read_network(const File& file, const ReadOptions& options, Progress& progress) {
  Network network;
  network.source = file.name;
  std::string_view text = file.bytes;
  const std::vector<std::string> header = next_row(text);
  std::unordered_map<std::string, NodeId> ids;
  const auto node = [&](const std::string& name) {
    const auto found = ids.emplace(name, network.nodes.size());
    if (found.second) network.nodes.push_back({name});
    return found.first->second;
  };
  for (std::uint32_t line = 2; !text.empty(); ++line) {
    progress.throw_if_cancelled();
    const std::vector<std::string> row = next_row(text);
    if (row.size() == 1 && row[0].empty()) continue;
    if (row.size() != header.size() || row.size() < 2) {
      throw input_error(file.name, line, "the row does not fit the header.");
    }
    const auto cell = [&](std::string_view column) {
      for (std::size_t i = 0; i < header.size(); ++i) {
        if (header[i] == column) return row[i];
      }
      return std::string();
    };
    const auto number = [&](std::string_view column) { return parse_weight(cell(column)).expected(); };
    const NodeId from = node(row[0]);
    Edge edge(from, node(row[1]));
    edge.line = line;
    try {
      const std::string weight = cell(options.weight.value_or("weight"));
      if (!weight.empty()) edge.weight = parse_weight(weight);
      if (!cell("low").empty()) edge.weight = Weight::interval(number("low"), number("high"));
      if (!cell("a").empty()) edge.weight = Weight::zigzag(number("a"), number("b"), number("c"));
      edge.oneway = cell("oneway") == "1";
      if (cell("required") == "0") edge.service = Service::optional;
      if (cell("required") == "closed") edge.service = Service::closed;
      if (!cell("name").empty()) edge.edit_details().name = cell("name");
      if (!cell("p").empty()) edge.edit_details().chance = number("p");
      if (const std::string back = cell("reverse_weight"); !back.empty()) {
        edge.edit_details().reverse_weight = parse_weight(back);
      }
      if (const std::string value = cell("reliability"); !value.empty()) {
        edge.edit_details().reliability = parse_weight(value).bounds();
      }
    } catch (const Error& error) {
      throw input_error(file.name, line, error.what());
    }
    network.edges.push_back(std::move(edge));
  }
  return network;
}

}  // namespace arcwalk::io
