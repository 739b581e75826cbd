#include "app/app.hpp"
#include "features/commands.hpp"
#include "look/icons.hpp"

namespace arcwalk::ui {
namespace {

class Help final : public Feature {
  void toolbar(App&) override {
    open_ |= bar_button("Help", icon::kHelp);
    ImGui::SameLine();
  }

  void update(App&) override {
    dialog("How to use Arcwalk", open_, {560, 0}, [] {
      paragraph(
          "Arcwalk finds the shortest route that covers every street. Open an edge list or an "
          "OpenStreetMap file, or drop one on the window. Your files stay on this computer.");
      section("Edge lists");
      paragraph(
          "A CSV file with the columns from, to and weight. A weight is a number such as 4, an interval "
          "such as 4±1 or [3, 5], or an uncertain variable: L(3,5), Z(1,2,3), N(5,1), LOGN(1,0.5) or "
          "E(1:0, 2:0.4, 5:1).");
      section("Pointer and keys");
      fact("Move the picture", "Drag");
      fact("Zoom", "Wheel, pinch, + and −");
      fact("Fit the network", "F");
      fact("Details of a street or a node", "Point at it, or rest a finger on it");
      fact("Play or pause the route", "Space");
      fact("Step back and forward", ", and .");
      fact("Cancel", "Esc");
      fact("Open a file", "Ctrl+O");
      fact("Save, undo, redo", "Ctrl+S, Ctrl+Z, Ctrl+Y");
      fact("Draw, move nodes, edge table", "D, M, T");
      fact("While editing: add a node, select the next or the last", "N, J, K");
      fact("Rename, move or delete what is selected", "F2, Shift+arrows, Delete");
      fact("Present in large type", "P");
      fact("Move between controls", "Tab and the arrow keys");
    });
  }

  bool open_ = false;
};

}  // namespace

std::unique_ptr<Feature> help_feature() { return std::make_unique<Help>(); }

}  // namespace arcwalk::ui
