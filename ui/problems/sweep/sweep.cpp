// The postman for every α at once: Ψ, and the route at the α that the user points at.

#include <algorithm>

#include "app/messages.hpp"
#include "canvas/canvas.hpp"
#include "problems/controls.hpp"
#include "problems/pace.hpp"
#include "problems/sweep/curve.hpp"
#include "problems/sweep/table.hpp"
#include "problems/walks.hpp"

namespace arcwalk::ui {
namespace {

constexpr Interval kPlottedAlphas{0.001, 0.999};

class SweepProblem final : public Problem {
  Info info() const override {
    return {
        "sweep", "Every belief at once",
        "The whole distribution Ψ of the shortest route's weight, and each α at which that route changes."};
  }

  void adopt(const Document& document, api::Request& request) const override {
    constexpr std::size_t kMostEdgesWithoutLimit = 1500;
    const Network& network = *document.network;
    request.verb = api::Verb::sweep;
    request.depot = document.request.depot;
    request.depot_at = document.request.depot_at;
    request.end = document.request.end;
    request.reachable = document.request.reachable;
    request.rules = document.request.rules;
    if (!request.rules && network.unit == Unit::metres && !has_uncertain_weights(network)) {
      request.rules = suggested_rules_file(network);
    }
    if (network.edges.size() > kMostEdgesWithoutLimit) request.time_limit = 10;
  }

  std::vector<Example> examples() const override {
    api::Request sweep;
    sweep.verb = api::Verb::sweep;
    return {{"zhang-peng-table2.csv", "No route is always best",
             "One route is shortest for an optimist and another for a pessimist. From Zhang and Peng (2012), "
             "Table 5 and Figure 4.",
             sweep},
            {"zhang-peng-dominant.csv", "A distribution-shortest route",
             "One route is shortest at every α, with the weight Z(8, 19, 30). From Zhang and Peng (2012), "
             "Section 5.",
             sweep}};
  }

  void reset() override {
    seen_.reset();
    within_.reset();
    edge_ = kNoEdge;
  }

  void options(App& app) override {
    ends_control(app);
    reachable_control(app);
    search_control(app);
    pace_control(app);
    if (!catch_up(app)) return;
    section("The route to show");
    if (double alpha = alpha_; number_control("Belief α", alpha, {0.01, 0.99, 0.01}, {0, 1}))
      set_alpha(app, alpha);
    fact("Shortest at this α", quantity(curve_.cost_at(alpha_), curve_.unit));
    within_control();
  }

  void details(App& app) override {
    if (!catch_up(app)) return;
    if (const Outcome* route = route_aside(app); route && route->failure && !app.outcome().failure)
      show_failure(app, *route->failure, "Cancelled before the route at this α was found.");
    edge_plot();
    change_of_route();
    section("The shortest route at nine α");
    if (const std::optional<double> alpha = alpha_table(*seen_, curve_.unit, alpha_)) set_alpha(app, *alpha);
  }

  float strip_height(App& app) override { return app.answer() ? 250 : 0; }

  void strip(App& app) override {
    if (!catch_up(app)) return;
    const PlotInput input = plot("Ψ", main_plot(), {0, 0});
    if (input.held && input.at) set_alpha(app, std::round(input.at->y * 100) / 100);
  }

  void draw(App& app, Drawing& drawing) override {
    if (!catch_up(app)) return;
    draw_left_out(*seen_, drawing);
    if (const std::optional<std::size_t> change = curve_.change_nearest(alpha_)) {
      const Field segment = (*seen_)["segments"][*change];
      const std::string at = "α = " + short_number(curve_.segments[*change].alpha.low, 4);
      const auto glow = Drawing::Highlight::Style::glow;
      drawing.highlights.push_back(
          {segment["fewer"].edges(), series_color(2), glow, "Walked more below " + at});
      drawing.highlights.push_back({segment["more"].edges(), series_color(3), glow, "Walked more above it"});
    }
    const std::optional<Walk> walk = route_shown(app);
    own_line_.clear();
    if (!walk) return;
    draw_route(*walk, drawing);
    draw_ends(app.network(), *walk, drawing);
    own_line_ = distribution_line(timed_, walk->arcs, curve_.range());
  }

  void click(App&, const Hit& hit) override { edge_ = hit.edge; }
  std::string hint(App&) override { return "Click an edge to see its distribution"; }
  void describe(App& app, const Hit& hit, std::vector<std::string>& lines) override {
    describe_passes(app, hit, lines);
  }

  void exports(App& app) override {
    ImGui::BeginDisabled(!catch_up(app));
    if (row("The plot of Ψ", ".svg"))
      app.platform().save_file({app.file_name("-psi.svg"), plot_svg(main_plot())});
    if (row("The segments of Ψ", ".csv")) app.export_answer("csv");
    if (row("The table as a picture", ".svg")) {
      app.platform().save_file({app.file_name("-table.svg"), alpha_table_svg(*seen_, curve_.unit)});
    }
    if (row("The table of nine α", ".csv")) app.export_answer("table.csv");
    if (row("The whole result", ".json")) app.export_answer("json");
    ImGui::EndDisabled();
  }

  /// Takes in a new answer. False when there is none.
  bool catch_up(App& app) {
    if (!app.answer() || app.answer()->request.verb != api::Verb::sweep) return false;
    if (seen_ == app.outcome().answer) return true;
    seen_ = app.outcome().answer;
    curve_ = SweepCurve(*seen_);
    timed_ = under_rules(app.network(), seen_->request);
    set_alpha(app, alpha_);
    return true;
  }

  void set_alpha(App& app, double alpha) {
    alpha_ = std::clamp(alpha, std::max(curve_.range().low, kPlottedAlphas.low), kPlottedAlphas.high);
    app.redraw();
  }

  Field walk_in_sweep() const { return (*seen_)["segments"][curve_.segment_at(alpha_)]["walk"]; }

  /// A large sweep carries no walks, so the route is then solved for. Null for a small one.
  const Outcome* route_aside(App& app) const {
    if (walk_in_sweep()) return nullptr;
    api::Request request = seen_->request;
    request.verb = api::Verb::route;
    request.alpha = alpha_;
    request.time_limit = request.tolerance = request.within = std::nullopt;
    return &app.aside("route at α", request);
  }

  std::optional<Walk> route_shown(App& app) const {
    const Outcome* route = route_aside(app);
    if (!route) return walk_in_sweep().walk(app.network());
    return route->answer ? route->answer->walk() : std::nullopt;
  }

  double within() const { return within_.value_or(curve_.cost_at(0.9)); }

  void within_control() {
    const bool is_time = curve_.unit == Unit::seconds;
    const double per_typed = is_time ? 3600 : 1;
    section("How sure am I?");
    caption(is_time ? "To finish within, in hours" : "To finish within");
    double typed = std::round(within() / per_typed * 100) / 100;
    if (number_field("Finish within", typed)) within_ = typed * per_typed;
    const double limit = within_.value_or(typed * per_typed);
    paragraph(short_number(100 * curve_.belief_in(limit), 1) + "% sure to finish within " +
              quantity(limit, curve_.unit) + ", on the best route for that.");
  }

  void edge_plot() const {
    if (edge_ >= timed_.edges.size()) return;
    section("Edge " + edge_label(timed_, edge_));
    const Weight& weight = timed_.edges[edge_].weight;
    const Arc arc = Arc::along(edge_);
    Plot content = distribution_plot(curve_.unit);
    const Interval range = weight.bounds() ? Interval{0, 1} : kPlottedAlphas;
    content.lines.push_back({distribution_line(timed_, {&arc, 1}, range), {palette().accent, 2}});
    content.markers.push_back(
        {{weight.inverse(alpha_), alpha_}, palette().accent, quantity(weight.inverse(alpha_), curve_.unit)});
    plot("The edge's distribution", content, {0, 150});
  }

  void change_of_route() const {
    const std::optional<std::size_t> change = curve_.change_nearest(alpha_);
    if (!change) return;
    section("The change at α = " + short_number(curve_.segments[*change].alpha.low));
    for (const auto& [key, title] :
         {std::pair{"more", "Walked more above it: "}, std::pair{"fewer", "Walked more below it: "},
          std::pair{"turned", "Walked the other way: "}}) {
      const std::vector<EdgeId> edges = (*seen_)["segments"][*change][key].edges();
      if (!edges.empty()) paragraph(title + edge_labels(timed_, edges) + ".");
    }
  }

  Plot main_plot() const {
    Plot content = psi_plot(curve_);
    if (!own_line_.empty())
      content.lines.push_back({own_line_, {palette().repeat, 1.5F, true}, "The route shown"});
    content.rules.push_back({alpha_, {palette().muted}, "", true});
    if (within_)
      content.rules.push_back(
          {*within_, {palette().depot, 1.5F}, "Within " + quantity(*within_, curve_.unit)});
    return content;
  }

  std::shared_ptr<const Answer> seen_;
  SweepCurve curve_;
  Network timed_;
  std::vector<Point> own_line_;
  double alpha_ = 0.3;
  std::optional<double> within_;
  EdgeId edge_ = kNoEdge;
};

}  // namespace

std::unique_ptr<Problem> sweep_problem() { return std::make_unique<SweepProblem>(); }

}  // namespace arcwalk::ui
