#include "io/benchmarks/capacitated.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "io/benchmarks/numbered_nodes.hpp"
#include "io/fault.hpp"
#include "io/tables/street_row.hpp"
#include "io/text/strings.hpp"
#include "io/text/weight_cell.hpp"

namespace arcwalk::io {
namespace {

struct EdgeList {
  /// The keywords for its count and for its start, between spaces.
  std::string_view counts;
  std::string_view starts;
  std::string_view things;
  bool is_required = false;
  bool is_oneway = false;
};

constexpr EdgeList kEdgeLists[] = {
    {"aristas_req edges_req req_edges", "lista_aristas_req edge_req_list list_req_edges", "required edges",
     true, false},
    {"aristas_noreq edges_noreq noreq_edges", "lista_aristas_noreq edge_noreq_list list_noreq_edges",
     "optional edges", false, false},
    {"req_arcs", "list_req_arcs", "required arcs", true, true},
    {"noreq_arcs", "list_noreq_arcs", "optional arcs", false, true},
};
constexpr std::size_t kListCount = std::size(kEdgeLists);

bool is_among(std::string_view keyword, std::string_view keywords) {
  const std::vector<std::string_view> words = words_of(keywords);
  return std::find(words.begin(), words.end(), keyword) != words.end();
}

double amount_in(std::string_view word, std::string_view what) {
  const std::optional<double> amount = plain_number(word);
  if (amount && *amount >= 0) return *amount;
  throw fault(in_quotes(word) + " is not " + std::string(what) + ". Write a number of 0 or more.");
}

class CapacitatedReader {
 public:
  Network read(std::string_view text) {
    network_.attribute_names = {"demand"};
    for (line_ = 1; !text.empty(); ++line_) at_line(line_, [&] { read_line(trimmed(take_line(text))); });
    for (std::size_t list = 0; list < kListCount; ++list)
      check_promise(promised_[list], found_[list], kEdgeLists[list].things);
    finish_header();
    return std::move(network_);
  }

 private:
  void read_line(std::string_view text) {
    const std::vector<std::string_view> words = words_of(text, " \t():,");
    if (words.empty()) return;
    if (text.starts_with('(')) return read_edge(words);
    const std::string keyword = lower_case(words[0]);
    if (read_keyword(keyword, std::span(words).subspan(1)) && !keywords_.insert(keyword).second)
      throw fault(in_quotes(words[0]) + " stands twice. Put each instance in a file of its own.");
  }

  /// False for a line that says nothing of use.
  bool read_keyword(std::string_view keyword, std::span<const std::string_view> values) {
    const std::string_view value = values.empty() ? "" : values[0];
    const auto only_value = [&] {
      if (values.size() > 1)
        throw fault(in_quotes(keyword) + " takes one number. Write it with no comma or space.");
      return value;
    };
    for (std::size_t list = 0; list < kListCount; ++list) {
      if (is_among(keyword, kEdgeLists[list].counts)) {
        promised_[list] = promised_count(only_value(), kEdges);
        return true;
      }
      if (is_among(keyword, kEdgeLists[list].starts)) {
        list_ = list;
        return true;
      }
    }
    if (is_among(keyword, "vertices nodes")) {
      node_count_ = promised_count(only_value(), kNodes);
    } else if (is_among(keyword, "capacidad capacity")) {
      header_.capacity = amount_in(only_value(), "a capacity");
    } else if (keyword == "dumping_cost") {
      header_.trip_cost = amount_in(only_value(), "a cost");
    } else if (keyword == "max_trip") {
      header_.shift = amount_in(only_value(), "a route's greatest cost");
    } else if (is_among(keyword, "deposito depot")) {
      header_.depot = network_.nodes[known_node(only_value())].name;
    } else if (keyword == "dumping_sites") {
      if (values.empty()) throw fault("no dumping site is listed. Check that the file is whole.");
      for (const std::string_view site : values)
        header_.tips.push_back(network_.nodes[known_node(site)].name);
    } else {
      return false;
    }
    return true;
  }

  NodeId known_node(std::string_view word) {
    if (word == "0") return nodes_.find_or_add(word);
    return numbered_node(nodes_, word, node_count_);
  }

  void read_edge(const std::vector<std::string_view>& words) {
    if (!list_)
      throw fault("an edge stands before any list. Put a line such as LISTA_ARISTAS_REQ : above it.");
    const EdgeList& list = kEdgeLists[*list_];
    std::string_view cost;
    std::string_view demand;
    std::string_view service;
    bool is_whole = words.size() % 2 == 0;
    for (std::size_t i = 2; i + 1 < words.size(); i += 2) {
      const std::string key = lower_case(words[i]);
      std::string_view* value = is_among(key, "coste cost trav_cost") ? &cost
                                : is_among(key, "demanda demand")     ? &demand
                                : key == "serv_cost"                  ? &service
                                                                      : nullptr;
      is_whole = is_whole && value != nullptr && value->empty();
      if (is_whole) *value = words[i + 1];
    }
    if (!is_whole || cost.empty() || (list.is_required && demand.empty())) {
      throw fault(std::string("an edge is written (u, v) cost C") + (list.is_required ? " demand D" : "") +
                  ". Complete the row, or check that the file is whole.");
    }
    const NodeId from = known_node(words[0]);
    const NodeId to = known_node(words[1]);
    Edge edge(from, to, parse_weight(cost));
    edge.oneway = list.is_oneway;
    edge.service = list.is_required ? Service::required : Service::optional;
    edge.line = line_;
    if (!demand.empty()) edge.edit_details().attributes = {to_string(parse_weight(demand))};
    if (!service.empty()) {
      network_.attribute_names = {"demand", "service_weight"};
      edge.edit_details().attributes.resize(1);
      edge.edit_details().attributes.push_back(to_string(parse_weight(service)));
    }
    ++found_[*list_];
    add_edge(network_, std::move(edge));
  }

  void finish_header() {
    if (header_.depot.empty()) {
      network_.notes.emplace_back(
          "The file names no depot, so it may be cut short. The first node stands in for it.");
    }
    if (header_.tips.empty()) header_.shift.reset();
    network_.findings.fleet = std::move(header_);
  }

  Network network_;
  NodeIndex nodes_{network_.nodes};
  FleetHeader header_;
  std::set<std::string> keywords_;
  std::uint32_t line_ = 0;
  std::size_t node_count_ = 0;
  std::optional<std::size_t> list_;
  std::array<std::size_t, kListCount> promised_{};
  std::array<std::size_t, kListCount> found_{};
};

}  // namespace

Network read_capacitated(std::string_view text) { return CapacitatedReader().read(text); }

}  // namespace arcwalk::io
