#include "problems/priority/list.hpp"

#include <algorithm>
#include <utility>

#include "kit/areas.hpp"
#include "kit/painter.hpp"
#include "kit/text.hpp"
#include "look/icons.hpp"
#include "problems/controls.hpp"

namespace arcwalk::ui {
namespace {

constexpr double kUsualDelayCost = 1;

/// In the order of their buttons.
enum Mode : int { in_order, by_delay, by_paper };

Mode mode_of(const api::Request& request) {
  if (!request.delay_costs.empty()) return by_delay;
  return request.method == "paper" ? by_paper : in_order;
}

void swap_with_next(App& app, std::size_t rank) {
  api::Request request = app.request();
  std::swap(request.priority[rank], request.priority[rank + 1]);
  app.set_request(std::move(request), "Reorder the priorities");
}

/// The node's number on its colour, and its name.
void name_cell(const std::string& name, std::size_t rank, float width) {
  constexpr float kRadius = 11;
  const ImVec2 left = ImGui::GetCursorScreenPos() + ImVec2(0, kControlHeight / 2);
  const std::string number = std::to_string(rank + 1);
  ScreenPainter painter;
  painter.circle(left + ImVec2(kRadius, 0), kRadius, priority_color(rank), {});
  painter.text(left + ImVec2(kRadius, 0), number, {palette().on_accent, Font::strong, kCentred});
  const float indent = 2 * kRadius + 8;
  painter.text(left + ImVec2(indent, 0), shorten(name, width - indent), {.anchor = {0, 0.5F}});
  ImGui::Dummy({width, kControlHeight});
  name_text("Priority " + number + ": " + name, {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()});
}

void order_buttons(App& app, const std::vector<std::string>& names, std::size_t rank) {
  ImGui::BeginDisabled(rank == 0);
  if (icon_button(icon::kRaise, "Move " + names[rank] + " up")) swap_with_next(app, rank - 1);
  ImGui::EndDisabled();
  ImGui::SameLine(0, 0);
  ImGui::BeginDisabled(rank + 1 == names.size());
  if (icon_button(icon::kLower, "Move " + names[rank] + " down")) swap_with_next(app, rank);
  ImGui::EndDisabled();
}

void delay_field(App& app, const api::Request& shown, std::size_t rank) {
  double delay = shown.delay_costs[rank];
  if (!number_field("Delay cost of " + shown.priority[rank], delay, 2 * kControlHeight)) return;
  api::Request request = shown;
  request.delay_costs[rank] = delay;
  app.set_request(std::move(request), "Set a delay cost");
}

void node_rows(App& app, const PlaceLabels& labels) {
  const api::Request& shown = app.request();
  const float name_width = ImGui::GetContentRegionAvail().x - 3 * kControlHeight;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 3});
  for (std::size_t rank = 0; rank < shown.priority.size(); ++rank) {
    name_cell(labels.of(shown.priority[rank]), rank, name_width);
    ImGui::SameLine();
    if (rank < shown.delay_costs.size()) {
      delay_field(app, shown, rank);
    } else {
      order_buttons(app, shown.priority, rank);
    }
    ImGui::SameLine();
    if (icon_button(icon::kClose, "Remove " + shown.priority[rank]))
      toggle_priority(app, shown.priority[rank]);
  }
  ImGui::PopStyleVar();
}

/// The way to add a node without a pointer.
void add_field(App& app) {
  static std::string typed;
  text_field("Add a node by name", typed, "Add a node by name");
  if (!ImGui::IsItemDeactivated() || !ImGui::IsKeyPressed(ImGuiKey_Enter) || typed.empty()) return;
  const std::vector<std::string>& names = app.request().priority;
  if (find_node(app.network(), typed) == kNoNode) {
    app.notify(Tone::warning,
               "No node is named " + in_quotes(typed) + ". Check the name, or click the node.");
  } else if (std::find(names.begin(), names.end(), typed) != names.end()) {
    app.notify(Tone::info, in_quotes(typed) + " is on the list already.");
  } else {
    toggle_priority(app, std::exchange(typed, {}));
  }
}

void mode_control(App& app) {
  int mode = mode_of(app.request());
  if (segmented({"In order", "By cost", "Paper"}, mode)) {
    api::Request request = app.request();
    request.delay_costs.resize(mode == by_delay ? request.priority.size() : 0, kUsualDelayCost);
    request.method = mode == by_paper ? std::optional<std::string>("paper") : std::nullopt;
    app.set_request(std::move(request), "Set how priorities count");
  }
  if (mode == in_order)
    caption("The shortest route that reaches the first node soonest, then the second, and so on.");
  if (mode == by_delay)
    caption("Each wait, times its delay cost, is added to the length. A longer route may then pay.");
  if (mode == by_paper)
    caption(
        "Kramberger and Žerovnik go to each node in turn and never look ahead, so they can miss the best.");
}

}  // namespace

void toggle_priority(App& app, const std::string& name) {
  api::Request request = app.request();
  const bool priced = mode_of(request) == by_delay;
  const auto found = std::find(request.priority.begin(), request.priority.end(), name);
  if (found == request.priority.end()) {
    request.priority.push_back(name);
    if (priced) request.delay_costs.push_back(kUsualDelayCost);
    return app.set_request(std::move(request), "Add a priority");
  }
  const auto rank = found - request.priority.begin();
  if (rank < std::ssize(request.delay_costs)) request.delay_costs.erase(request.delay_costs.begin() + rank);
  request.priority.erase(found);
  if (request.priority.empty()) request.method.reset();
  app.set_request(std::move(request), "Remove a priority");
}

void priority_controls(App& app, const PlaceLabels& labels) {
  section("Priority nodes");
  if (app.request().priority.empty())
    caption("None yet. Click the nodes that cannot wait, the most urgent first.");
  if (mode_of(app.request()) == by_delay) caption("Each with its delay cost:");
  node_rows(app, labels);
  add_field(app);
  if (!app.request().priority.empty()) mode_control(app);
}

}  // namespace arcwalk::ui
