// Choosing the streets that a route must cover, may use, or must keep off: by lasso, by click, or by road
// class.

#include <algorithm>
#include <array>

#include "app/app.hpp"
#include "canvas/canvas.hpp"
#include "kit/painter.hpp"
#include "look/icons.hpp"

namespace arcwalk::ui {
namespace {

constexpr std::array<const char*, 3> kServiceNames{"Required", "Optional", "Closed"};

void set_service(App& app, Service service, const std::function<bool(EdgeId)>& is_chosen) {
  std::shared_ptr<Network> changed;
  for (EdgeId edge = 0; edge < app.network().edges.size(); ++edge) {
    if (app.network().edges[edge].service == service || !is_chosen(edge)) continue;
    if (!changed) changed = std::make_shared<Network>(app.network());
    changed->edges[edge].service = service;
  }
  if (!changed) return;
  Document next = app.document();
  next.network = std::move(changed);
  next.source.reset();
  app.change(std::move(next), {"Choose the streets"});
}

/// By the even-odd rule.
bool encloses(std::span<const ImVec2> loop, ImVec2 at) {
  bool inside = false;
  ImVec2 from = loop.back();
  for (const ImVec2 to : loop) {
    if ((from.y > at.y) != (to.y > at.y) &&
        at.x < from.x + (at.y - from.y) / (to.y - from.y) * (to.x - from.x))
      inside = !inside;
    from = to;
  }
  return inside;
}

struct RoadClass {
  std::string name;
  /// How many of its streets have each service.
  std::array<std::size_t, 3> streets{};

  std::size_t total() const { return streets[0] + streets[1] + streets[2]; }
  std::string service() const {
    const std::size_t most = std::max_element(streets.begin(), streets.end()) - streets.begin();
    return streets[most] == total() ? kServiceNames[most] : "Mixed";
  }
};

std::size_t class_column(const Network& network) {
  const std::vector<std::string>& names = network.attribute_names;
  return std::find(names.begin(), names.end(), "highway") - names.begin();
}

/// The commonest first.
std::vector<RoadClass> road_classes(const Network& network) {
  const std::size_t column = class_column(network);
  if (column == network.attribute_names.size()) return {};
  std::map<std::string_view, std::array<std::size_t, 3>> counts;
  for (const Edge& edge : network.edges)
    ++counts[edge.attribute(column)][static_cast<std::size_t>(edge.service)];
  std::vector<RoadClass> classes;
  classes.reserve(counts.size());
  for (const auto& [name, streets] : counts) classes.push_back({std::string(name), streets});
  std::stable_sort(classes.begin(), classes.end(),
                   [](const RoadClass& a, const RoadClass& b) { return a.total() > b.total(); });
  return classes;
}

class StreetsTool final : public Tool {
  Info info() const override {
    return {"Choose streets", icon::kLasso, "Draw a loop around streets, or click one"};
  }
  bool is_available(App& app) override {
    return !app.is_taken_over() && !app.chrome.embedded && !app.network().edges.empty();
  }

  bool press(App&, const Hit&) override {
    loop_ = {ImGui::GetMousePos()};
    return true;
  }

  void drag(App&, const Hit&) override {
    constexpr float kStep = 6;
    const ImVec2 moved = ImGui::GetMousePos() - loop_.back();
    if (std::abs(moved.x) + std::abs(moved.y) >= kStep) loop_.push_back(ImGui::GetMousePos());
  }

  void release(App& app, const Hit&) override {
    loop_.push_back(ImGui::GetMousePos());
    constexpr std::size_t kFewestCorners = 4;
    if (loop_.size() >= kFewestCorners) {
      const Canvas& canvas = app.canvas();
      set_service(app, service(),
                  [&](EdgeId edge) { return encloses(loop_, canvas.edge_on_screen(edge)) != outside_; });
    }
    loop_.clear();
  }

  void click(App& app, const Hit& hit) override {
    loop_.clear();
    set_service(app, service(), [&](EdgeId edge) { return edge == hit.edge; });
  }

  void overlay(App&, Painter& painter) override {
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left) || loop_.size() < 2) return;
    painter.polyline(loop_, {palette().text, 2});
    painter.line(loop_.back(), loop_.front(), {palette().text, 1, true});
  }

  void options(App& app) override {
    paragraph("Choose streets", Font::strong);
    caption("Make them");
    segmented({kServiceNames[0], kServiceNames[1], kServiceNames[2]}, service_);
    toggle("Those outside the loop", outside_);
    if (button("Do that to all", {.width = kFill})) set_service(app, service(), [](EdgeId) { return true; });
    class_list(app);
    ImGui::Separator();
  }

  void class_list(App& app) {
    if (counted_.lock() != app.document().network) classes_ = road_classes(app.network());
    counted_ = app.document().network;
    if (classes_.empty()) return;
    caption("Or click a road class");
    const std::size_t column = class_column(app.network());
    const float height = static_cast<float>(std::min<std::size_t>(classes_.size(), 6)) * (kControlHeight - 2);
    long_list("road classes", classes_.size(), height, [&](std::size_t i) {
      const RoadClass& road = classes_[i];
      if (!row(road.name.empty() ? "No class" : road.name, road.service())) return;
      set_service(app, service(),
                  [&](EdgeId edge) { return app.network().edges[edge].attribute(column) == road.name; });
    });
  }

  Service service() const { return static_cast<Service>(service_); }

  int service_ = static_cast<int>(Service::optional);
  bool outside_ = false;
  std::vector<ImVec2> loop_;
  std::weak_ptr<const Network> counted_;
  std::vector<RoadClass> classes_;
};

}  // namespace

std::unique_ptr<Tool> streets_tool() { return std::make_unique<StreetsTool>(); }

}  // namespace arcwalk::ui
