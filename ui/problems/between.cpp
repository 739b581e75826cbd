#include "problems/between.hpp"

#include <algorithm>

#include "api/interval_answer.hpp"
#include "canvas/canvas.hpp"
#include "graph/components.hpp"
#include "graph/shortest_paths.hpp"
#include "lesson/steps/labels.hpp"
#include "problems/controls.hpp"
#include "problems/walks.hpp"

namespace arcwalk::ui {
namespace {

/// A larger network shows a label only in the node's tooltip.
constexpr std::size_t kMostLabelsDrawn = 150;

/// The first node, or in a map one of its main part, and the node that is the most edges from it.
Ends far_ends(const Network& network, NodeId from) {
  const Graph graph(network);
  std::vector<Cost> costs(graph.arc_count());
  for (Arc arc{0}; arc.index < costs.size(); ++arc.index)
    costs[arc.index] = network.passable(arc) ? 1 : kForbidden;
  if (from == kNoNode && network.is_map) {
    const Components parts = strong_components(graph, costs);
    std::vector<std::uint32_t> sizes(parts.count);
    for (const std::uint32_t part : parts.of) ++sizes[part];
    const auto is_smaller = [&](std::uint32_t a, std::uint32_t b) { return sizes[a] < sizes[b]; };
    from = static_cast<NodeId>(std::max_element(parts.of.begin(), parts.of.end(), is_smaller) -
                               parts.of.begin());
  }
  Ends ends{from == kNoNode ? network.edges.front().from : from};
  ShortestPaths search(graph, costs);
  search.add_source(ends.from);
  for (NodeId node = search.settle_next(); node != kNoNode; node = search.settle_next()) ends.to = node;
  return ends;
}

std::string label_text(App& app, Field label) {
  const Answer& answer = *app.answer();
  return lesson::label_words(api::combination_of(answer.request), answer.unit(), label["interval"].interval(),
                             label["previous"].text(), label["edge_half_width"].number());
}

NodeId labelled_node(const Network& network, Field label) {
  const std::string name = label["node"].text();
  if (!label["edge"]) return find_node(network, name);
  const Edge& edge = network.edges[static_cast<EdgeId>(label["edge"].number())];
  return network.nodes[edge.to].name == name ? edge.to : edge.from;
}

}  // namespace

void BetweenProblem::adopt_ends(const Document& document, api::Request& request) {
  const Network& network = *document.network;
  if (network.edges.empty()) return;
  const auto kept = [&](const std::optional<std::string>& name) {
    return name ? find_node(network, *name) : kNoNode;
  };
  const Ends ends = far_ends(network, kept(document.request.from));
  const NodeId to = kept(document.request.to);
  request.from = network.nodes[ends.from].name;
  request.to = network.nodes[to == kNoNode ? ends.to : to].name;
}

Example BetweenProblem::example(api::Verb verb, const char* from, const char* to, Example card) {
  card.request.verb = verb;
  card.request.from = from;
  card.request.to = to;
  return card;
}

void BetweenProblem::end_controls(App& app) {
  node_control(app, "From", &api::Request::from);
  node_control(app, "To", &api::Request::to);
  if (app.network().nodes.size() <= kMostLabelsDrawn && toggle("Show the labels", shows_labels_))
    app.redraw();
}

void BetweenProblem::label_table(App& app, std::string_view legend) {
  const Answer& answer = *app.answer();
  const Field labels = answer["labels"];
  section(answer["algorithm"].text() == "acyclic" ? "Labels, in acyclic order"
                                                  : "Labels, in Dijkstra's order");
  caption(legend);
  const std::string_view headers[] = {"Node", "Label"};
  const auto cell = [&](std::size_t row, std::size_t column) {
    return column == 0 ? labels[row]["node"].text() : label_text(app, labels[row]);
  };
  if (const int row = table("Labels", {headers, labels.size(), cell}); row >= 0) {
    app.canvas().reveal(app.canvas().scene().node(labelled_node(app.network(), labels[row])));
  }
}

void BetweenProblem::draw_labels(App& app, Drawing& drawing) {
  const Network& network = app.network();
  const Field labels = app.answer() ? (*app.answer())["labels"] : Field();
  const bool is_drawn = shows_labels_ && network.nodes.size() <= kMostLabelsDrawn;
  label_of_.assign(network.nodes.size(), kNoNode);
  for (std::uint32_t i = 0; i < labels.size(); ++i) label_of_[labelled_node(network, labels[i])] = i;

  std::vector<bool> is_marked(network.nodes.size());
  const auto mark = [&](NodeId node, Color color, const std::string& otherwise) {
    if (node == kNoNode || is_marked[node]) return;
    is_marked[node] = true;
    const bool has_label = is_drawn && label_of_[node] != kNoNode;
    drawing.marks.push_back({node, color, has_label ? label_text(app, labels[label_of_[node]]) : otherwise});
  };
  mark(find_node(network, app.request().from.value_or("")), palette().depot, "Start");
  mark(find_node(network, app.request().to.value_or("")), palette().error, "Target");
  for (NodeId node = 0; is_drawn && node < network.nodes.size(); ++node) mark(node, 0, "");
}

void BetweenProblem::click(App& app, const Hit& hit) {
  const NodeId node = clicked_node(app, hit);
  if (node == kNoNode) return;
  api::Request request = app.request();
  (picks_target_ ? request.to : request.from) = app.network().nodes[node].name;
  app.set_request(std::move(request), picks_target_ ? "Move the target" : "Move the start");
  picks_target_ = !picks_target_;
}

std::string BetweenProblem::hint(App& app) {
  if (app.network().edges.empty()) return {};
  return picks_target_ ? "Now click the target" : "Click the start, and then the target";
}

void BetweenProblem::describe(App& app, const Hit& hit, std::vector<std::string>& lines) {
  if (!app.answer() || hit.node >= label_of_.size()) return;
  const std::uint32_t place = label_of_[hit.node];
  lines.push_back(place == kNoNode ? "Cannot be reached"
                                   : "Label " + label_text(app, (*app.answer())["labels"][place]));
}

void BetweenProblem::exports(App& app) { route_exports(app); }

}  // namespace arcwalk::ui
