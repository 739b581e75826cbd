// The editor's two meanings for the pointer. They differ in what a drag from a node does.

#include <algorithm>

#include "canvas/canvas.hpp"
#include "editor/editor.hpp"
#include "look/icons.hpp"

namespace arcwalk::ui {
namespace {

/// The node under the pointer. A map draws none, so there it is the end of a street that is close by.
NodeId node_under(App& app, const Hit& hit) {
  constexpr float kReach = 12;
  if (hit.node != kNoNode || hit.nearest_node == kNoNode) return hit.node;
  const float gap = length(app.canvas().node_on_screen(hit.nearest_node) - ImGui::GetMousePos());
  return gap <= kReach ? hit.nearest_node : kNoNode;
}

Point place_at(App& app, ImVec2 spot) {
  return app.canvas().scene().to_position(app.canvas().camera().to_plane(spot));
}

bool pointer_is_on_canvas(App& app) { return app.canvas().camera().view.contains(ImGui::GetMousePos()); }

/// Ends the fitting of the camera, so that the picture stays still under the hand.
void hold_camera(App& app) { app.canvas().pan({0, 0}); }

class EditTool : public Tool {
 public:
  explicit EditTool(Editor& editor) : editor_(editor) {}

 protected:
  /// A click that found nothing, while nothing was selected.
  virtual void click_on_nothing(App&) {}
  /// Paints what the drag would do if it ended now.
  virtual void preview(App& app, Painter& painter) = 0;

  bool press(App& app, const Hit& hit) override {
    held_ = node_under(app, hit);
    is_dragging_ = false;
    had_error_ = editor_.has_refused_text();
    return held_ != kNoNode;
  }

  void drag(App& app, const Hit&) override {
    if (has_just_refused()) held_ = kNoNode;
    if (!holds_node(app)) return;
    editor_.select({});
    hold_camera(app);
    is_dragging_ = true;
  }

  /// False when the node has gone during the drag, as by an undo.
  bool holds_node(App& app) const { return held_ < app.network().nodes.size(); }

  Editor& editor_;
  NodeId held_ = kNoNode;

 private:
  bool is_available(App& app) override { return Editor::is_available(app); }
  void options(App& app) override { editor_.show_inspector(app); }
  float strip_height(App&) override { return editor_.has_table() ? 270 : 0; }
  void strip(App& app) override { editor_.show_table(app); }

  void click(App& app, const Hit& hit) override {
    if (has_just_refused()) return;
    const NodeId node = node_under(app, hit);
    const Selection clicked{node, node == kNoNode ? hit.edge : kNoEdge};
    if (clicked != editor_.selection()) return editor_.select(clicked);
    clicked == Selection() ? click_on_nothing(app) : editor_.type_into_selection();
  }

  void overlay(App& app, Painter& painter) override {
    is_dragging_ &= ImGui::IsMouseDown(ImGuiMouseButton_Left) && ImGui::IsMousePosValid();
    if (is_dragging_ && holds_node(app)) preview(app, painter);
    editor_.show_card(app, painter);
  }

  /// This press left a field whose text is faulty. It does no more, so that the reason is seen.
  bool has_just_refused() const { return !had_error_ && editor_.has_refused_text(); }

  bool is_dragging_ = false;
  bool had_error_ = false;
};

class DrawTool final : public EditTool {
  using EditTool::EditTool;

  Info info() const override {
    return {"Draw nodes and edges", icon::kPencil, "Click to add a node. Drag from a node to draw an edge."};
  }

  void click_on_nothing(App& app) override {
    hold_camera(app);
    Editor::edit(app, "Add a node", [&](Edit& edit) { edit.add_node(place_at(app, ImGui::GetMousePos())); });
  }

  void preview(App& app, Painter& painter) override {
    painter.line(app.canvas().node_on_screen(held_), ImGui::GetMousePos(), {palette().accent, 3, true});
    painter.circle(ImGui::GetMousePos(), 5, palette().accent, {});
  }

  void release(App& app, const Hit& hit) override {
    // A loop takes a drag well away from the node and back: a slip of the hand is not one.
    constexpr float kLeastLoop = 40;
    if (!holds_node(app) || !pointer_is_on_canvas(app)) return;
    const NodeId end = node_under(app, hit);
    const float farthest = std::sqrt(ImGui::GetIO().MouseDragMaxDistanceSqr[ImGuiMouseButton_Left]);
    if (end == held_ && farthest < kLeastLoop) return editor_.select({.node = held_});
    EdgeId added = kNoEdge;
    Editor::edit(app, "Add an edge", [&](Edit& edit) {
      added = edit.add_edge(held_, end != kNoNode ? end : edit.add_node(place_at(app, ImGui::GetMousePos())));
    });
    editor_.ask_for_weight(added);
  }
};

class MoveTool final : public EditTool {
  using EditTool::EditTool;

  Info info() const override { return {"Move nodes", icon::kMove, "Drag a node to move it."}; }

  /// Otherwise every frame would copy a large network, or solve it again.
  static bool moves_at_once(App& app) { return app.document().layout && app.network().edges.size() <= 2000; }

  bool press(App& app, const Hit& hit) override {
    if (!EditTool::press(app, hit)) return false;
    grip_ = app.canvas().node_on_screen(held_) - ImGui::GetMousePos();
    return true;
  }

  void drag(App& app, const Hit& hit) override {
    EditTool::drag(app, hit);
    if (moves_at_once(app) && length(ImGui::GetIO().MouseDelta) > 0) move(app);
  }

  void release(App& app, const Hit&) override { move(app); }

  void move(App& app) const {
    if (!holds_node(app) || !pointer_is_on_canvas(app)) return;
    app.change(with_node_at(app.document(), held_, place_at(app, ImGui::GetMousePos() + grip_)),
               {"Move a node"});
  }

  void preview(App& app, Painter& painter) override {
    if (moves_at_once(app)) return;
    const ImVec2 at = ImGui::GetMousePos() + grip_;
    for (const Edge& edge : app.network().edges) {
      if ((edge.from == held_) == (edge.to == held_)) continue;
      const NodeId other = edge.from == held_ ? edge.to : edge.from;
      painter.line(app.canvas().node_on_screen(other), at, {palette().accent, 2, true});
    }
    painter.circle(at, 7, palette().accent, {});
  }

  ImVec2 grip_;
};

}  // namespace

void add_editor(Registry& registry) {
  auto editor = std::make_unique<Editor>();
  editor->draw_tool = registry.tools.emplace_back(std::make_unique<DrawTool>(*editor)).get();
  editor->move_tool = registry.tools.emplace_back(std::make_unique<MoveTool>(*editor)).get();
  registry.features.push_back(std::move(editor));
}

}  // namespace arcwalk::ui
