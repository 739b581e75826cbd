#include "io/benchmarks/corberan.hpp"

#include <algorithm>

#include "io/benchmarks/numbered_nodes.hpp"
#include "io/fault.hpp"
#include "io/tables/street_row.hpp"
#include "io/text/strings.hpp"
#include "io/text/weight_cell.hpp"
#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

using Words = std::vector<std::string_view>;

constexpr std::string_view kBlanks = " \t():,";
constexpr double kForbidden = 99999999;

Edge edge_with_costs(NodeId from, NodeId to, const Weight& there, const Weight& back) {
  const bool forward = there.expected() != kForbidden;
  const bool backward = back.expected() != kForbidden;
  Edge edge = forward || !backward ? Edge(from, to, there) : Edge(to, from, back);
  edge.oneway = forward != backward;
  if (forward && backward && there != back) edge.edit_details().reverse_weight = back;
  if (!forward && !backward) edge.service = Service::closed;
  return edge;
}

class CorberanReader {
 public:
  Network read(std::string_view text) {
    for (std::uint32_t line = 1; !text.empty(); ++line) {
      at_line(line, [&] { read_line(trimmed(take_line(text)), line); });
    }
    check_promise(promised_required_, required_, "required edges");
    check_promise(promised_optional_, network_.edges.size() - required_, "optional edges");
    if (section_ == Section::coordinates && !has_positions(network_)) {
      network_.notes.emplace_back("The coordinates at the end of the file do not cover every node.");
    }
    return std::move(network_);
  }

 private:
  enum class Section : std::uint8_t { header, required, optional, coordinates };

  void read_line(std::string_view text, std::uint32_t line) {
    const Words words = words_of(text, kBlanks);
    if (words.empty()) return;
    const bool in_list = section_ == Section::required || section_ == Section::optional;
    if (in_list && text.starts_with('(') && plain_integer(words[0])) {
      read_edge(words, line);
    } else if (section_ == Section::coordinates) {
      read_position(words);
    } else {
      read_keyword(lower_case(words[0]), cell_at(words, 1));
    }
  }

  void read_keyword(std::string_view keyword, std::string_view value) {
    if (keyword == "vertices" && section_ == Section::header) node_count_ = promised_count(value, kNodes);
    if (keyword == "aristas_req") promised_required_ = promised_count(value, kEdges);
    if (keyword == "aristas_noreq") promised_optional_ = promised_count(value, kEdges);
    if (keyword == "lista_aristas_req") section_ = Section::required;
    if (keyword == "lista_aristas_noreq") section_ = Section::optional;
    if (keyword == "coordenadas") section_ = Section::coordinates;
  }

  void read_edge(const Words& words, std::uint32_t line) {
    if (words.size() < 4 || lower_case(words[2]) != "coste") {
      throw fault(
          "an edge is written (u, v) coste THERE BACK. Complete the row, or check that the file is whole.");
    }
    const bool has_back = words.size() > 4 && lower_case(words[4]) != "demanda";
    if (has_back_costs_ && !has_back)
      throw fault("the edge lacks its cost back. Check that the file is whole.");
    has_back_costs_ = has_back;
    const NodeId from = numbered_node(nodes_, words[0], node_count_);
    const NodeId to = numbered_node(nodes_, words[1], node_count_);
    const Weight there = parse_weight(words[3]);
    Edge edge = edge_with_costs(from, to, there, has_back ? parse_weight(words[4]) : there);
    edge.line = line;
    if (section_ == Section::required) ++required_;
    if (section_ == Section::optional && edge.service != Service::closed) edge.service = Service::optional;
    add_edge(network_, std::move(edge));
  }

  void read_position(const Words& words) {
    const NodeId node = nodes_.find(words[0]);
    const std::optional<double> x = plain_number(cell_at(words, 1));
    const std::optional<double> y = plain_number(cell_at(words, 2));
    if (node != kNoNode && x && y && !network_.nodes[node].position)
      network_.nodes[node].position = Point{*x, *y};
  }

  Network network_;
  NodeIndex nodes_{network_.nodes};
  Section section_ = Section::header;
  std::size_t node_count_ = 0;
  std::size_t promised_required_ = 0;
  std::size_t promised_optional_ = 0;
  std::size_t required_ = 0;
  bool has_back_costs_ = false;
};

/// The first word of each of a file's first lines.
class HeaderKeywords {
 public:
  explicit HeaderKeywords(std::string_view text) : header_(lower_case(text.substr(0, kHeaderBytes))) {
    if (!contains(header_, ":")) return;
    for (std::string_view rest = header_; !rest.empty();)
      keywords_.push_back(cell_at(words_of(trimmed(take_line(rest)), " \t:"), 0));
  }

  bool has_any(std::initializer_list<std::string_view> words) const {
    return std::any_of(keywords_.begin(), keywords_.end(),
                       [&](std::string_view keyword) { return is_one_of(keyword, words); });
  }
  bool mentions(std::string_view word) const { return contains(header_, word); }

 private:
  static constexpr std::size_t kHeaderBytes = 4096;
  std::string header_;
  Words keywords_;
};

}  // namespace

bool is_corberan(std::string_view text) {
  const HeaderKeywords header(text);
  return header.has_any({"vertices"}) && header.has_any({"aristas_req", "nombre"});
}

bool is_capacitated(std::string_view text) {
  const HeaderKeywords header(text);
  if (header.has_any({"vertices"})) return header.has_any({"capacidad"}) && header.mentions("demanda");
  return header.has_any({"nodes"}) && header.has_any({"edges_req", "req_edges", "req_arcs"});
}

Network read_corberan(std::string_view text) { return CorberanReader().read(text); }

}  // namespace arcwalk::io
