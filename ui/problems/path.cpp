// The interval shortest route.

#include "problems/between.hpp"
#include "problems/interval_bars.hpp"
#include "problems/pace.hpp"

namespace arcwalk::ui {
namespace {

class PathProblem final : public BetweenProblem {
  Info info() const override {
    return {"path", "Shortest way", "The shortest route, when each length is known only as an interval."};
  }

  void adopt(const Document& document, api::Request& request) const override {
    request.verb = api::Verb::path;
    request.rules = document.request.rules;
    adopt_ends(document, request);
  }

  std::vector<Example> examples() const override {
    const std::string rebuilt =
        " Rebuilt from the text of Gatev and Hossain (2007); the arcs that it does not give are our own.";
    return {example(api::Verb::path, "1", "7",
                    {"gatev-hossain-acyclic.csv", "Labels without cycles",
                     "Each node is labelled once, after all that lead to it." + rebuilt}),
            example(api::Verb::path, "1", "7",
                    {"gatev-hossain-cyclic.csv", "Dijkstra with intervals",
                     "A cycle calls for temporary and permanent labels." + rebuilt})};
  }

  void options(App& app) override {
    end_controls(app);
    if (app.request().rules) pace_control(app);
  }

  void details(App& app) override {
    standing_bars(*app.answer(), "This route");
    label_table(app, "[midpoint, node before, half-width of the edge from it]");
  }

  void draw(App& app, Drawing& drawing) override {
    const Answer* answer = app.answer();
    if (answer && answer->walk()) drawing.trails.push_back({answer->walk()->arcs, palette().route, "Route"});
    draw_labels(app, drawing);
  }
};

}  // namespace

std::unique_ptr<Problem> path_problem() { return std::make_unique<PathProblem>(); }

}  // namespace arcwalk::ui
