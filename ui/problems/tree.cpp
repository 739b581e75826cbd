// The interval minimal spanning tree.

#include <utility>

#include "api/tree_verb.hpp"
#include "canvas/canvas.hpp"
#include "lesson/steps/words.hpp"
#include "problems/controls.hpp"
#include "problems/interval_bars.hpp"
#include "problems/pace.hpp"
#include "problems/walks.hpp"

namespace arcwalk::ui {
namespace {

class TreeProblem final : public Problem {
  Info info() const override {
    return {"tree", "Connect every node",
            "The minimal spanning tree, when each cost is known only as an interval."};
  }

  void adopt(const Document& document, api::Request& request) const override {
    request.verb = api::Verb::tree;
    request.reachable = document.request.reachable;
    request.rules = document.request.rules;
  }

  std::vector<Example> examples() const override {
    Example example{"gatev-hossain-tree.csv", "Links of uncertain cost",
                    "Each cost is an interval. Prim's algorithm runs on the midpoints. From Gatev "
                    "and Hossain (2007), Table 1."};
    example.request.verb = api::Verb::tree;
    return {example};
  }

  void options(App& app) override {
    node_control(app, "Grow from", &api::Request::from, {{"The default node", std::nullopt}});
    reachable_control(app);
    if (app.request().rules) pace_control(app);
  }

  void details(App& app) override {
    standing_bars(*app.answer(), "This tree");
    const std::vector<Arc>& tree = arcs(app);
    const Network& network = timed_ ? *timed_ : app.network();
    if (tree.empty()) return;
    section("In the order joined");
    const std::string_view headers[] = {"Step", "Edge", "Interval"};
    const auto cell = [&](std::size_t row, std::size_t column) {
      if (column == 0) return std::to_string(row + 1);
      if (column == 1) return lesson::arc_words(network, tree[row]);
      return quantity(network.weight(tree[row]).bounds().value_or(Interval{}), network.unit);
    };
    if (const int row = table("Tree", {headers, tree.size(), cell}); row >= 0) {
      app.canvas().reveal(app.canvas().scene().along(tree[row], 0.5));
    }
  }

  void draw(App& app, Drawing& drawing) override {
    const Answer* answer = app.answer();
    if (!answer) return;
    drawing.highlights.push_back(
        {(*answer)["edges"].edges(), palette().route, Drawing::Highlight::Style::solid, "Tree"});
    draw_left_out(*answer, drawing);
    const std::vector<Arc>& tree = arcs(app);
    if (tree.empty()) return;
    drawing.marks.push_back({app.network().tail(tree.front()), palette().depot, "Start"});
    if (lesson::is_too_large_for_steps(app.network())) return;
    for (std::size_t i = 0; i < tree.size(); ++i) {
      drawing.marks.push_back({app.network().head(tree[i]), 0, "step " + std::to_string(i + 1)});
    }
  }

  void click(App& app, const Hit& hit) override {
    set_node(app, &api::Request::from, clicked_node(app, hit), "Move the start");
  }

  std::string hint(App& app) override {
    return app.network().edges.empty() ? "" : "Click a node to grow the tree from there";
  }

  void exports(App& app) override {
    ImGui::BeginDisabled(!app.answer());
    if (row("The tree as a table", ".csv")) app.export_answer("csv");
    if (app.network().geographic && row("The tree for a map", ".geojson")) app.export_answer("geojson");
    if (row("The whole result", ".json")) app.export_answer("json");
    ImGui::EndDisabled();
  }

  /// The answer's tree. There must be an answer.
  const std::vector<Arc>& arcs(App& app) {
    if (std::exchange(read_, app.outcome().answer) != app.outcome().answer) {
      arcs_ = api::tree_from_json(app.network(), *read_->solved.result);
      timed_.reset();
      if (read_->request.rules) timed_ = under_rules(app.network(), read_->request);
    }
    return arcs_;
  }

  std::shared_ptr<const Answer> read_;
  std::vector<Arc> arcs_;
  /// The network under the answer's pace rules, if it has any.
  std::optional<Network> timed_;
};

}  // namespace

std::unique_ptr<Problem> tree_problem() { return std::make_unique<TreeProblem>(); }

}  // namespace arcwalk::ui
