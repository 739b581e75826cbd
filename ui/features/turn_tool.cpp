// Forbidding and pricing the turns at a junction, one by one. They go into the request's turn file.

#include <algorithm>

#include "canvas/canvas.hpp"
#include "kit/painter.hpp"
#include "look/icons.hpp"
#include "problems/route/turn_options.hpp"
#include "problems/turns.hpp"
#include "problems/vehicle.hpp"

namespace arcwalk::ui {
namespace {

std::string with_capital(std::string text) {
  if (text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

class TurnTool final : public Tool {
  Info info() const override {
    return {kTurnTool, icon::kSigns, "Click a junction, or the street that you come by"};
  }
  bool is_available(App& app) override {
    return !app.is_taken_over() && !app.chrome.embedded && !app.network().edges.empty() &&
           keeps_turn_rules(app);
  }

  void click(App& app, const Hit& hit) override {
    const Network& network = app.network();
    chosen_in_ = app.document().network;
    arrivals_.clear();
    exits_.clear();
    for (Arc arc{0}; arc.edge() < network.edges.size(); ++arc.index) {
      if (network.tail(arc) != hit.nearest_node) continue;
      if (network.passable(arc)) exits_.push_back(arc);
      if (network.passable(arc.flipped())) arrivals_.push_back(arc.flipped());
    }
    const auto clicked =
        std::find_if(arrivals_.begin(), arrivals_.end(), [&](Arc arc) { return arc.edge() == hit.edge; });
    arrive_by(network, clicked != arrivals_.end() ? *clicked
                       : arrivals_.empty()        ? kNoArc
                                                  : arrivals_.front());
  }

  void arrive_by(const Network& network, Arc arriving) {
    arriving_ = arriving;
    banned_exits_.clear();
    if (arriving == kNoArc) return;
    for (const Arc leaving : exits_) {
      if (!broken_restrictions(network, {network.tail(arriving), {arriving, leaving}}).empty())
        banned_exits_.push_back(leaving);
    }
  }

  bool has_junction(App& app) const {
    return arriving_ != kNoArc && chosen_in_.lock() == app.document().network;
  }

  void overlay(App& app, Painter& painter) override {
    if (!has_junction(app)) return;
    const Canvas& canvas = app.canvas();
    const auto on_screen = [&](Arc arc, double share) {
      return canvas.camera().to_screen(canvas.scene().along(arc, share));
    };
    const auto paint_half = [&](Arc arc, double from, Color color) {
      constexpr int kPieces = 8;
      std::vector<ImVec2> line;
      for (int piece = 0; piece <= kPieces; ++piece)
        line.push_back(on_screen(arc, from + 0.4 * piece / kPieces));
      painter.polyline(line, {with_alpha(color, 0.35F), 16});
      painter.arrowhead(line[kPieces / 2], unit(line[kPieces / 2 + 1] - line[kPieces / 2]), 16, color);
    };
    paint_half(arriving_, 0.55, palette().text);
    if (pointed_ != kNoArc && pointed_ != arriving_.flipped()) paint_half(pointed_, 0.05, palette().depot);
    painter.circle(on_screen(arriving_, 1), canvas.picture().node_radius() + 6, 0, {palette().text, 2});
  }

  void options(App& app) override {
    paragraph("Turn rules", Font::strong);
    if (rows_of_ != app.request().get(route::kTurnFile)) rows_ = listed_turns(app.request());
    rows_of_ = app.request().get(route::kTurnFile);
    pointed_ = kNoArc;
    if (has_junction(app)) {
      arrival_chooser(app);
      for (const Arc leaving : exits_) turn_control(app, leaving);
    } else {
      caption("Click a junction to forbid or price its turns.");
    }
    file_buttons(app);
    ImGui::Separator();
  }

  void arrival_chooser(App& app) {
    const auto name = [&](Arc arc) { return "Coming from " + way_in_words(app.network(), arc.flipped()); };
    dropdown("Coming from", name(arriving_), [&] {
      for (const Arc arrival : arrivals_) {
        ImGui::PushID(static_cast<int>(arrival.index));
        if (row(name(arrival), {}, arrival == arriving_)) arrive_by(app.network(), arrival);
        if (ImGui::IsItemHovered()) pointed_ = arrival.flipped();
        ImGui::PopID();
      }
    });
  }

  void turn_control(App& app, Arc leaving) {
    const Network& network = app.network();
    const std::string label = with_capital(turn_in_words(app, arriving_, leaving));
    if (std::find(banned_exits_.begin(), banned_exits_.end(), leaving) != banned_exits_.end())
      return caption(label + ": the map forbids it.");
    io::TurnRow turn{network.nodes[network.tail(arriving_)].name, network.nodes[network.tail(leaving)].name,
                     network.nodes[network.head(leaving)].name};
    const auto is_this = [&](const io::TurnRow& row) {
      return row.from == turn.from && row.via == turn.via && row.to == turn.to;
    };
    const auto listed = std::find_if(rows_.begin(), rows_.end(), is_this);
    int kind = listed == rows_.end() ? 0 : listed->price == kBanned ? 2 : 1;
    turn.price = kind == 1 ? listed->price : network.unit == Unit::none ? 1 : 100;

    ImGui::PushID(static_cast<int>(leaving.index));
    ImGui::BeginGroup();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
    caption(label);
    ImGui::PopStyleVar();
    bool changed = segmented({"Free", "Priced", "Forbidden"}, kind, label);
    if (kind == 1) changed |= number_field(label + ": cost", turn.price);
    ImGui::EndGroup();
    if (ImGui::IsItemHovered()) pointed_ = leaving;
    ImGui::PopID();
    if (!changed) return;
    std::vector<io::TurnRow> rows = rows_;
    std::erase_if(rows, is_this);
    turn.price = kind == 2 ? kBanned : std::max(turn.price, 0.0);
    if (kind != 0) rows.push_back(turn);
    set_listed_turns(app, rows, "Set a turn");
  }

  void file_buttons(App& app) {
    if (button("Load turns", {icon::kOpen})) {
      app.platform().pick_file([&app](const File& file) {
        try {
          io::read_turns(file, app.network());
          set_listed_turns(app, io::read_turn_rows(file), "Load turns");
        } catch (const Error& error) {
          app.notify(Tone::error, error.what());
        }
      });
    }
    if (!rows_of_) return;
    ImGui::SameLine();
    if (icon_button(icon::kSave, "Save the turns", Emphasis::normal)) app.platform().save_file(*rows_of_);
    ImGui::SameLine();
    if (icon_button(icon::kTrash, "Forget the turns", Emphasis::normal))
      set_listed_turns(app, {}, "Forget the turns");
    caption(count_of(rows_.size(), "turn") + " set.");
  }

  /// The chosen junction's arcs, which hold only for the network in which it was clicked.
  std::weak_ptr<const Network> chosen_in_;
  std::vector<Arc> arrivals_;
  std::vector<Arc> exits_;
  Arc arriving_;
  /// Those that the map forbids after `arriving_`.
  std::vector<Arc> banned_exits_;
  Arc pointed_;
  std::optional<File> rows_of_;
  std::vector<io::TurnRow> rows_;
};

}  // namespace

std::unique_ptr<Tool> turn_tool() { return std::make_unique<TurnTool>(); }

}  // namespace arcwalk::ui
