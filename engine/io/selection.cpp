#include "io/selection.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/fault.hpp"
#include "io/osm/osm_tags.hpp"
#include "io/tables/headings.hpp"
#include "io/tables/table.hpp"
#include "io/text/strings.hpp"
#include "model/owed.hpp"

namespace arcwalk::io {
namespace {

/// One value in one column. "*" stands for any value.
struct Criterion {
  std::string column;
  std::string value;
};

/// Reads selections such as highway=service,track. A value that holds a comma goes in double quotes.
std::vector<Criterion> criteria_in(const std::vector<std::string>& selections, std::string_view flag) {
  std::vector<Criterion> criteria;
  for (const std::string_view selection : selections) {
    const std::size_t equals = selection.find('=');
    const std::string column(trimmed(selection.substr(0, equals)));
    for (const std::string& value : split_list(equals == kNowhere ? "" : selection.substr(equals + 1))) {
      if (column.empty() || trimmed(value).empty()) {
        throw Error(
            ErrorCode::bad_usage,
            fmt::format("{} takes a column and its values, such as highway=service,track, and not {}.", flag,
                        in_quotes(selection)));
      }
      criteria.push_back({column, std::string(trimmed(value))});
    }
  }
  return criteria;
}

/// The place of a column among the attributes, or their number for the edges' names.
std::size_t column_named(const Network& network, const std::string& name, std::string_view flag) {
  const std::vector<std::string>& names = network.attribute_names;
  auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) {
    found = std::find_if(names.begin(), names.end(),
                         [&](const std::string& other) { return heading_key(other) == heading_key(name); });
  }
  if (found != names.end() || heading_key(name) == "name")
    return static_cast<std::size_t>(found - names.begin());
  std::vector<std::string> known = names;
  known.emplace_back("name");
  throw fault(fmt::format("{} selects by the column {}, which is not there to select by. Use one of {}.",
                          flag, in_quotes(name), list_headings(known)));
}

/// Case does not count, and a cell may list several values between semicolons.
bool has_value(std::string_view cell, const std::string& wanted_in_lower_case) {
  if (cell.empty()) return false;
  if (wanted_in_lower_case == "*") return true;
  const std::string text = lower_case(trimmed(cell));
  const std::vector<std::string_view> parts = split(text, ";");
  return text == wanted_in_lower_case ||
         std::find(parts.begin(), parts.end(), wanted_in_lower_case) != parts.end();
}

void apply_selection(const std::vector<std::string>& selections, std::string_view flag, Service service,
                     Network& network) {
  for (const Criterion& criterion : criteria_in(selections, flag)) {
    const std::size_t column = column_named(network, criterion.column, flag);
    const std::string wanted = lower_case(criterion.value);
    bool selects = false;
    for (Edge& edge : network.edges) {
      const bool by_name = column == network.attribute_names.size();
      if (!has_value(by_name ? edge.details().name : edge.attribute(column), wanted)) continue;
      selects = true;
      edge.service = std::max(edge.service, service);
    }
    if (selects) continue;
    network.notes.push_back(fmt::format("{} {} selects no street. Check its spelling.", flag,
                                        in_quotes(criterion.column + "=" + criterion.value)));
  }
}

}  // namespace

std::vector<std::string> selected_columns(const ReadOptions& options) {
  std::vector<std::string> columns;
  for (const auto& criteria :
       {criteria_in(options.optional, "--optional"), criteria_in(options.closed, "--closed")}) {
    for (const Criterion& criterion : criteria) columns.push_back(criterion.column);
  }
  return columns;
}

std::vector<EdgeId> side_ways_of(const Network& network) {
  std::vector<EdgeId> side_ways;
  std::vector<Tag> tags;
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    tags.clear();
    for (std::size_t column = 0; column < network.attribute_names.size(); ++column)
      tags.push_back({network.attribute_names[column], network.edges[edge].attribute(column)});
    if (is_side_use(tag_value(tags, kUseColumn)) || is_side_use(use_of(tags))) side_ways.push_back(edge);
  }
  return side_ways;
}

void select_streets(const ReadOptions& options, Network& network) {
  if (options.cover == Cover::streets) {
    const std::vector<EdgeId> side_ways = side_ways_of(network);
    for (const EdgeId edge : side_ways)
      network.edges[edge].service = std::max(network.edges[edge].service, Service::optional);
    // A map may well have none. A table without road classes cannot.
    if (side_ways.empty() && !column_called(network, "highway")) {
      network.notes.emplace_back(
          "--cover streets changes nothing, as the edges have no OpenStreetMap tags. To select by another "
          "column, use --optional.");
    }
  }
  apply_selection(options.optional, "--optional", Service::optional, network);
  apply_selection(options.closed, "--closed", Service::closed, network);
}

}  // namespace arcwalk::io
