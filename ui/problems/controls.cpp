#include "problems/controls.hpp"

#include <algorithm>

#include "canvas/canvas.hpp"
#include "kit/painter.hpp"
#include "kit/text.hpp"
#include "look/icons.hpp"
#include "problems/pace.hpp"

namespace arcwalk::ui {
namespace {

void choose(App& app, const TextOption& option, const std::optional<std::string>& value, std::string label) {
  const Request request = app.request().with(option, value);
  app.set_request(&option == &kDepot ? request.with(kDepotAt, {}) : request, std::move(label));
}

void node_list(App& app, const TextOption& option, const std::string& step) {
  const Network& network = app.network();
  static std::string search;
  if (ImGui::IsWindowAppearing()) search.clear();
  if (network.nodes.size() > 8) {
    // On a touch screen, the keyboard would cover the list.
    if (ImGui::IsWindowAppearing() && ImGui::GetIO().MouseSource != ImGuiMouseSource_TouchScreen)
      ImGui::SetKeyboardFocusHere();
    text_field("Find a node", search, "Find a node");
  }
  std::vector<NodeId> found;
  for (NodeId node = 0; node < network.nodes.size(); ++node) {
    if (mentions(network.nodes[node].name, search)) found.push_back(node);
  }
  if (found.empty()) return caption("No node has that name.");
  long_list("nodes", found.size(), std::min<std::size_t>(found.size(), 8) * (kControlHeight - 2),
            [&](std::size_t i) {
              const std::string& name = network.nodes[found[i]].name;
              if (row(name, {}, node_as_value(option, name) == app.request().get(option)))
                set_node(app, option, found[i], step);
            });
}

}  // namespace

NodeId find_node(const Network& network, std::string_view name) {
  const auto found = std::find_if(network.nodes.begin(), network.nodes.end(),
                                  [&](const Node& node) { return node.name == name; });
  return found == network.nodes.end() ? kNoNode : static_cast<NodeId>(found - network.nodes.begin());
}

void set_node(App& app, const TextOption& option, NodeId node, std::string label) {
  if (node == kNoNode) return;
  choose(app, option, node_as_value(option, app.network().nodes[node].name), std::move(label));
}

NodeId clicked_node(App& app, const Hit& hit) {
  return app.canvas().picture().names_nodes() ? hit.node : hit.nearest_node;
}

void node_control(App& app, const std::string& label, const TextOption& option,
                  std::initializer_list<NodeAlternative> alternatives) {
  const std::string step = "Set “" + label + "”";
  const std::optional<std::string> current = app.request().get(option);
  std::string shown = current.value_or("");
  for (const NodeAlternative& alternative : alternatives) {
    if (alternative.value == current) shown = alternative.label;
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
  caption(label);
  dropdown(
      label, shown,
      [&] {
        for (const NodeAlternative& alternative : alternatives) {
          if (row(alternative.label, {}, alternative.value == current))
            choose(app, option, alternative.value, step);
        }
        node_list(app, option, step);
      },
      ImGui::GetContentRegionAvail().x - kControlHeight - 4);
  ImGui::SameLine();
  ImGui::PopStyleVar();
  const std::string hint = "Click the node for “" + label + "”";
  const bool picking = app.node_pick && app.node_pick->hint == hint;
  if (!icon_button(icon::kPick, "Pick “" + label + "” on the network",
                   picking ? Emphasis::primary : Emphasis::normal))
    return;
  app.node_pick.reset();
  if (!picking)
    app.node_pick = {hint, [&app, &option, step](NodeId node) { set_node(app, option, node, step); }};
}

void ends_control(App& app) {
  node_control(app, "Start", kDepot, {{"The default depot", std::nullopt}, {"Wherever is best", "any"}});
  node_control(app, "End", kEnd, {{"Back at the start", std::nullopt}, {"Wherever is best", "any"}});
}

bool number_control(const std::string& label, double& value, const Range& slide, Interval limits) {
  constexpr float kFieldWidth = 62;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {6, 2});
  caption(label);
  bool changed = slider(label, value, slide, ImGui::GetContentRegionAvail().x - kFieldWidth - 6);
  ImGui::SameLine();
  ImGui::PopStyleVar();
  changed |= number_field(label + " value", value, kFieldWidth);
  if (changed) value = std::clamp(value, limits.low, limits.high);
  return changed;
}

bool amount_field(const std::string& label, double& amount) {
  constexpr float kWidth = 72;
  ImGui::Dummy({1, kControlHeight});
  ScreenPainter().text(ImGui::GetItemRectMin() + ImVec2(0, kControlHeight / 2), label, {.anchor = {0, 0.5F}});
  ImGui::SameLine(ImGui::GetContentRegionMax().x - kWidth);
  const bool changed = number_field(label, amount, kWidth);
  amount = std::max(amount, 0.0);
  return changed;
}

void flag_control(App& app, const char* label, const FlagOption& option) {
  bool is_on = app.request().get(option);
  if (toggle(label, is_on)) app.set_option(option, is_on, std::string("Set “") + label + "”");
}

void alpha_control(App& app, bool is_needed) {
  pace_control(app);
  const std::optional<double> current = app.request().get(kAlpha);
  if (!is_needed && !current && !app.request().has(kRules) && !is_uncertain(app.document().network)) return;
  section("Uncertain weights");
  int by_belief = current.has_value();
  double alpha = current.value_or(0.5);
  bool changed = segmented({"Expected", "At a belief α"}, by_belief);
  if (number_control("Belief α", alpha, {0.01, 0.99, 0.01}, {1e-6, 1 - 1e-6})) {
    by_belief = 1;
    changed = true;
  }
  caption(by_belief ? "The length that you are " + short_number(100 * alpha) + "% sure not to exceed."
                    : "The length to expect. Move the slider to plan for a belief instead.");
  if (changed) app.set_option(kAlpha, by_belief ? std::optional(alpha) : std::nullopt, "Set α");
}

void search_control(App& app) {
  const std::optional<double> limit = app.request().get(kTimeLimit);
  if (!limit && (!app.answer() || app.answer()->solution().optimal)) return;
  const std::pair<std::optional<double>, std::string> choices[] = {
      {std::nullopt, "The usual time"}, {10, "10 seconds"}, {60, "1 minute"}, {600, "10 minutes"}};
  std::string shown = short_number(limit.value_or(0)) + " seconds";
  for (const auto& [seconds, label] : choices) shown = seconds == limit ? label : shown;
  caption("Search for");
  dropdown("Search for", shown, [&] {
    for (const auto& [seconds, label] : choices) {
      if (row(label, {}, seconds == limit)) app.set_option(kTimeLimit, seconds, "Set the time limit");
    }
  });
}

void reachable_control(App& app) {
  const auto& failure = app.outcome().failure;
  bool reachable = app.request().get(kReachable);
  if (!reachable && !(failure && failure->code == ErrorCode::no_solution)) return;
  if (toggle("Only what is reachable", reachable)) app.set_option(kReachable, reachable, "Set what to cover");
}

}  // namespace arcwalk::ui
