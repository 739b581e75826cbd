#pragma once

#include <array>

#include "app/app.hpp"
#include "editor/cells.hpp"
#include "editor/entry.hpp"

namespace arcwalk::ui {

/// At most one of the two.
struct Selection {
  NodeId node = kNoNode;
  EdgeId edge = kNoEdge;

  bool has_node() const { return node != kNoNode; }
  bool has_edge() const { return edge != kNoEdge; }
  bool operator==(const Selection&) const = default;
};

/// What the editor's tools and panels share: the selection, the text being typed, and the keys.
class Editor final : public Feature {
 public:
  Tool* draw_tool = nullptr;
  Tool* move_tool = nullptr;

  static bool is_available(App& app) { return !app.is_taken_over() && !app.chrome.embedded; }
  /// Makes one step of the user's work. When `action` throws, nothing has changed.
  static void edit(App& app, std::string label, const std::function<void(Edit&)>& action);

  const Selection& selection() const { return selection_; }
  bool has_refused_text() const { return !entry_.error().empty(); }
  void select(Selection selection);
  /// Selects an edge that was just drawn, until its weight has been typed.
  void ask_for_weight(EdgeId edge);
  /// Gives the keyboard to the selected node's name or the selected edge's weight.
  void type_into_selection();

  /// The selection on the canvas, with a card to type into (inspector.cpp).
  void show_card(App& app, Painter& painter);
  /// The left panel's section (inspector.cpp).
  void show_inspector(App& app);
  /// The edge table under the canvas (edge_table.cpp).
  bool has_table() const { return has_table_; }
  void show_table(App& app);

 private:
  void update(App& app) override;
  void changed(App& app, const Document& before, const Change& how) override;
  void toolbar(App& app) override;
  void options(App& app) override;

  bool is_in_hand(App& app) const { return app.tool() == draw_tool || app.tool() == move_tool; }
  void start_afresh(App& app) const;
  void follow_keys(App& app);
  void select_next(App& app, bool backward);
  void nudge_selection(App& app) const;
  void delete_selection(App& app);
  void toggle_table(App& app);
  void paste(App& app);

  void cell_field(App& app, const std::string& name, EdgeId edge, Column column, const char* hint,
                  float width);
  void inspect_edge(App& app, EdgeId edge);
  void inspect_document(App& app);
  void table_row(App& app, EdgeId edge, float width);
  void new_row(App& app, float width);

  Selection selection_;
  Entry entry_;
  bool awaits_weight_ = false;
  bool has_table_ = false;
  /// The cell of the table that had the keyboard in the last frame. Its last row is that of kNoEdge.
  std::optional<std::pair<EdgeId, Column>> active_cell_;
  std::array<std::string, 3> new_cells_;
  std::string table_error_;
  bool focuses_new_row_ = false;
  /// The table scrolls to this edge.
  EdgeId sought_row_ = kNoEdge;
};

/// The names of the card's fields.
inline constexpr const char* kNameField = "Node name";
inline constexpr const char* kWeightField = "Edge weight";

}  // namespace arcwalk::ui
