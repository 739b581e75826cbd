// The most reliable route, with the paper's answer beside the exact one where they differ.

#include <algorithm>

#include "lesson/steps/words.hpp"
#include "problems/between.hpp"
#include "problems/interval_bars.hpp"

namespace arcwalk::ui {
namespace {

void method_controls(App& app) {
  api::Request request = app.request();
  int strongest = request.strongest ? 1 : 0;
  int by_paper = request.method == "paper" ? 1 : 0;
  section("A route is as good as");
  bool changed = segmented({"The product", "Its weakest edge"}, strongest);
  section("Method");
  changed |= segmented({"Exact", "The paper's"}, by_paper);
  caption("The paper keeps one label for each node, which can miss the best route.");
  if (!changed) return;
  request.strongest = strongest == 1;
  request.method = by_paper == 1 ? std::optional<std::string>("paper") : std::nullopt;
  app.set_request(std::move(request), "Set the method");
}

void route_column(const char* title, Color color, Field route) {
  constexpr std::size_t kMostNamed = 12;
  const Field nodes = route["walk"]["nodes"];
  paragraph(title, Font::strong, color);
  paragraph(nodes.size() <= kMostNamed ? lesson::joined(nodes.texts(), " → ")
                                       : count_of(nodes.size() - 1, "edge"));
  caption("Midpoint " + short_number(route["interval"].interval().midpoint()));
}

void compare_methods(const Answer& answer) {
  section("The two methods differ");
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {8, 4});
  if (ImGui::BeginTable("methods", 2, ImGuiTableFlags_BordersInnerV)) {
    ImGui::TableNextColumn();
    route_column("Exact", palette().route, answer["exact"]);
    ImGui::TableNextColumn();
    route_column("The paper's", palette().warning, answer["paper"]);
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
  const IntervalBar bars[] = {{"Exact", answer["exact"]["interval"].interval(), palette().route},
                              {"The paper's", answer["paper"]["interval"].interval(), palette().repeat}};
  interval_bars(bars, Unit::none, Interval{0, 1});
}

/// Where the edges have reliabilities beside their weights, those are what counts.
void show_reliabilities(const std::shared_ptr<const Network>& network, Drawing& drawing) {
  const auto has_own = [](const Edge& edge) { return edge.details().reliability.has_value(); };
  if (std::none_of(network->edges.begin(), network->edges.end(), has_own)) return;
  drawing.edge_label = [network](EdgeId edge) -> std::string {
    const std::optional<Interval>& range = network->edges[edge].details().reliability;
    if (!range) return "?";
    return range->low == range->high ? short_number(range->low) : quantity(*range, Unit::none);
  };
}

class ReliableProblem final : public BetweenProblem {
  Info info() const override {
    return {"reliable", "Most reliable way",
            "The route that is least likely to be stopped, when each edge's chance is an interval."};
  }

  void adopt(const Document& document, api::Request& request) const override {
    request.verb = api::Verb::reliable;
    adopt_ends(document, request);
  }

  std::vector<Example> examples() const override {
    return {
        example(api::Verb::reliable, "1", "9",
                {"gatev-hossain-reliable.csv", "Getting through",
                 "Possibilities multiply along a route. Rebuilt from the text of Gatev and Hossain (2007), "
                 "with only the arcs that it gives."}),
        example(api::Verb::reliable, "s", "t",
                {"reliable-trap.csv", "Where the recursion fails",
                 "The paper's method keeps the better label at m, and so misses the best route to t. Our own "
                 "example."})};
  }

  void options(App& app) override {
    end_controls(app);
    method_controls(app);
  }

  void details(App& app) override {
    const Answer& answer = *app.answer();
    if (answer["paper"]) {
      compare_methods(answer);
    } else {
      section("The two methods agree");
      const IntervalBar bars[] = {{"This route", answer["interval"].interval(), palette().route}};
      interval_bars(bars, Unit::none, Interval{0, 1});
    }
    label_table(app, "The paper's recursion: [interval, node before]");
  }

  void draw(App& app, Drawing& drawing) override {
    draw_labels(app, drawing);
    show_reliabilities(app.document().network, drawing);
    const Answer* answer = app.answer();
    if (!answer || !answer->walk()) return;
    if (!(*answer)["paper"])
      return drawing.trails.push_back({answer->walk()->arcs, palette().route, "Route"});
    const bool by_paper = answer->request.method == "paper";
    const auto arcs_of = [&](const char* method) {
      return (*answer)[method]["walk"].walk(app.network()).arcs;
    };
    drawing.trails.push_back(
        {.arcs = arcs_of("exact"), .color = palette().route, .legend = "Exact", .played = !by_paper});
    drawing.trails.push_back(
        {.arcs = arcs_of("paper"), .color = palette().repeat, .legend = "The paper's", .played = by_paper});
  }
};

}  // namespace

std::unique_ptr<Problem> reliable_problem() { return std::make_unique<ReliableProblem>(); }

}  // namespace arcwalk::ui
