// Shows the turn rules and the barriers on the network, whatever the problem.

#include "canvas/canvas.hpp"
#include "problems/turns.hpp"

namespace arcwalk::ui {
namespace {

class RoadRules final : public Feature {
  void draw(App& app, Drawing& drawing) override {
    const Network& network = app.network();
    for (Arc arc{0}; arc.edge() < network.edges.size(); ++arc.index) {
      if (network.nodes[network.tail(arc)].is_barrier) drawing.barriers.push_back(arc);
    }
    if (app.request().get(kIgnoreTurns)) return;
    drawing.signs = signs_of(network, app.request());
  }

  void describe(App& app, const Hit& hit, std::vector<std::string>& lines) override {
    const Network& network = app.network();
    if (network.nodes[hit.nearest_node].is_barrier) lines.emplace_back("Ends at a barrier");
    constexpr std::size_t kMostSigns = 4;
    std::size_t told = 0;
    for (const Drawing::Sign& sign : app.canvas().picture().drawing.signs) {
      if (sign.arriving.edge() != hit.edge || ++told > kMostSigns) continue;
      const char* const verdicts[] = {"Forbidden: ", "Only: ", "Priced: "};
      lines.push_back(verdicts[static_cast<int>(sign.kind)] +
                      turn_in_words(app, sign.arriving, sign.leaving));
    }
  }
};

}  // namespace

std::unique_ptr<Feature> road_rules_feature() { return std::make_unique<RoadRules>(); }

}  // namespace arcwalk::ui
