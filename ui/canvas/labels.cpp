#include <algorithm>
#include <utility>

#include "canvas/picture.hpp"
#include "kit/text.hpp"

namespace arcwalk::ui {
namespace {

constexpr std::size_t kMostLabels = 400;

/// Hands out room on the screen, first come first served.
class Room {
 public:
  Room(const Box& view, std::vector<Box> taken) : view_(view), taken_(std::move(taken)) {}

  bool is_full() const { return taken_.size() > kMostLabels; }
  bool is_free(const Box& box) const {
    return std::none_of(taken_.begin(), taken_.end(), [&](const Box& other) { return other.overlaps(box); });
  }
  bool shows(const Box& box) const { return view_.contains(box.min) && view_.contains(box.max); }
  void take(const Box& box) { taken_.push_back(box); }
  bool try_take(const Box& box) {
    if (!shows(box) || !is_free(box)) return false;
    take(box);
    return true;
  }

 private:
  Box view_;
  std::vector<Box> taken_;
};

struct Labeller {
  Painter& painter;
  const Picture& picture;
  std::span<const EdgeId> edges;
  Room room;

  ImVec2 place(NodeId node) const { return picture.camera.to_screen(picture.scene.node(node)); }
  Box name_box(NodeId node, const std::string& name) const;
  void named_node(NodeId node, Color color, Room& nodes);
  void nodes();
  void note(const Drawing::Mark& mark);
  bool is_crossed(const Box& box, EdgeId own) const;
  void beside_edge(EdgeId edge, const std::string& text);
  bool along_edge(EdgeId edge, const std::string& text);
  void edge_labels();
};

std::string shown_name(const Picture& picture, NodeId node) {
  return shorten(picture.scene.network().nodes[node].name,
                 std::clamp(picture.typical_length() * 0.7F, 40.0F, 160.0F), Font::strong);
}

Box Labeller::name_box(NodeId node, const std::string& name) const {
  const float diameter = 2 * picture.node_radius();
  const float text = text_size(name, Font::strong).x;
  return Box::around(place(node), {text < diameter - 8 ? diameter : std::max(text + 18, diameter), diameter});
}

/// A disc or a pill with the name inside, or a dot where that would cover another.
void Labeller::named_node(NodeId node, Color color, Room& nodes) {
  const std::string name = shown_name(picture, node);
  const Box box = name_box(node, name);
  const Color fill = color != 0 ? color : palette().panel;
  const Pen outline{color != 0 ? color : palette().muted, 1.5F};
  if (nodes.is_full() || !nodes.is_free(box.grown(-2)))
    return painter.circle(place(node), 4.5F, fill, outline);
  nodes.take(box.grown(-2));
  room.take(box);
  if (box.width() > box.height() + 1) {
    painter.rectangle(box, box.height() / 2, fill, outline);
  } else {
    painter.circle(box.centre(), box.height() / 2, fill, outline);
  }
  painter.text(box.centre(), name,
               {color != 0 ? palette().on_accent : palette().text, Font::strong, kCentred});
}

void Labeller::nodes() {
  const Box view = picture.camera.view.grown(40);
  const std::size_t count = picture.scene.network().nodes.size();
  Room names(view, {});
  std::vector<NodeId> marked;
  for (auto mark = picture.drawing.marks.rbegin(); mark != picture.drawing.marks.rend(); ++mark) {
    if (mark->color == 0 || !view.contains(place(mark->node))) continue;
    if (picture.names_nodes() && std::find(marked.begin(), marked.end(), mark->node) == marked.end()) {
      named_node(mark->node, mark->color, names);
      marked.push_back(mark->node);
    }
  }
  const bool too_many = edges.empty() && !picture.scene.network().edges.empty() && !picture.names_nodes();
  for (NodeId node = 0; picture.node_radius() > 0 && !too_many && node < count; ++node) {
    if (!view.contains(place(node))) continue;
    if (!picture.names_nodes()) {
      painter.circle(place(node), picture.node_radius(), palette().muted, {});
    } else if (std::find(marked.begin(), marked.end(), node) == marked.end()) {
      named_node(node, 0, names);
    }
  }
  if (picture.names_nodes()) return;
  for (const Drawing::Mark& mark : picture.drawing.marks) {
    if (mark.color == 0 || !view.contains(place(mark.node))) continue;
    painter.circle(place(mark.node), picture.drawing.marks.size() > 50 ? 4 : 7.5F, mark.color,
                   {palette().canvas, 2});
    if (!room.is_full()) room.take(Box::around(place(mark.node), {16, 16}));
  }
}

/// Puts a note on the side of its node that lies furthest from the node's edges.
void Labeller::note(const Drawing::Mark& mark) {
  const Network& network = picture.scene.network();
  const ImVec2 node = place(mark.node);
  std::vector<std::pair<float, ImVec2>> sides;
  for (const ImVec2 side : {ImVec2(0, -1), {0, 1}, {-1, 0}, {1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
    sides.emplace_back(-0.5F, side);
  }
  for (const EdgeId edge : edges) {
    for (const Arc arc : {Arc::along(edge), Arc::against(edge)}) {
      if (network.tail(arc) != mark.node) continue;
      const ImVec2 away = unit(picture.camera.to_screen(picture.scene.along(arc, 0.25)) - node);
      for (auto& [crowding, side] : sides)
        crowding = std::max(crowding, unit(side).x * away.x + unit(side).y * away.y);
    }
  }
  std::stable_sort(sides.begin(), sides.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  const std::string text = shorten(mark.note, 220, Font::small);
  const ImVec2 size = text_size(text, Font::small) + ImVec2(14, 6);
  const ImVec2 own =
      picture.names_nodes() ? name_box(mark.node, shown_name(picture, mark.node)).size() : ImVec2(16, 16);
  for (const auto& [crowding, side] : sides) {
    const Box box = Box::around(node + side * ((own + size) / 2 + ImVec2(4, 4)), size);
    if (!room.try_take(box)) continue;
    const Color color = mark.color != 0 ? mark.color : palette().muted;
    painter.rectangle(box, 6, mix(color, palette().panel, 0.88F), {mix(color, palette().panel, 0.5F)});
    return painter.text(box.centre(), text, {mix(color, palette().text, 0.45F), Font::small, kCentred});
  }
}

/// True when another edge of a small network runs through the box, whose text would then seem to be its.
bool Labeller::is_crossed(const Box& box, EdgeId own) const {
  constexpr std::size_t kMostEdgesChecked = 100;
  if (edges.size() > kMostEdgesChecked) return false;
  for (const EdgeId edge : edges) {
    const std::span<const Point> line = picture.scene.line(edge);
    const Box near = box.grown(picture.half_width(edge) + 2);
    for (std::size_t i = 1; edge != own && i < line.size(); ++i) {
      const ImVec2 a = picture.camera.to_screen(line[i - 1]);
      const ImVec2 b = picture.camera.to_screen(line[i]);
      const ImVec2 across = right_of(b - a);
      const ImVec2 off = near.centre() - a;
      const float reach = (std::abs(across.x) * near.width() + std::abs(across.y) * near.height()) / 2;
      const Box bounds{{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
      if (near.overlaps(bounds) && std::abs(across.x * off.x + across.y * off.y) <= reach) return true;
    }
  }
  return false;
}

/// Upright, and clear of other edges if it can be: on the outer side, the inner side, or else the edge
/// itself.
void Labeller::beside_edge(EdgeId edge, const std::string& text) {
  const Font face = picture.typical_length() > 170 ? Font::body : Font::small;
  const ImVec2 size = text_size(text, face);
  const auto at = [&](double share) {
    return picture.camera.to_screen(picture.scene.along(Arc::along(edge), share));
  };
  if (picture.scene.length(edge) * picture.camera.scale < 2 * picture.node_radius() + 0.8F * size.x) return;
  const ImVec2 bulge = at(0.5) - (at(0) + at(1)) / 2;
  const Extent& whole = picture.scene.extent();
  const ImVec2 middle =
      picture.camera.to_screen({(whole.low.x + whole.high.x) / 2, (whole.low.y + whole.high.y) / 2});
  const ImVec2 outward = length(bulge) > 2 ? bulge : at(0.5) - middle + ImVec2(1, -2);
  const auto try_place = [&](double share, float sign, bool may_be_crossed) {
    ImVec2 side = right_of(unit(at(share + 0.02) - at(share - 0.02)));
    if (side.x * outward.x + side.y * outward.y < 0) side = -side;
    const float gap =
        picture.half_width(edge) + 5 + (std::abs(side.x) * size.x + std::abs(side.y) * size.y) / 2;
    const Box box = Box::around(at(share) + side * (sign * gap), size);
    if ((!may_be_crossed && is_crossed(box, edge)) || !room.try_take(box)) return false;
    if (sign == 0) painter.rectangle(box.grown(2), 4, palette().canvas, {});
    painter.text(box.centre(), text, {palette().text, face, kCentred, 0, palette().canvas});
    return true;
  };
  for (const bool may_be_crossed : {false, true}) {
    for (const double share : {0.5, 0.36, 0.64}) {
      if (try_place(share, 1, may_be_crossed) || try_place(share, -1, may_be_crossed)) return;
    }
    // Off the middle, where the arrow is.
    if (!may_be_crossed && (try_place(0.3, 0, false) || try_place(0.7, 0, false))) return;
  }
}

/// Turned to follow the street, where that is long and straight enough.
bool Labeller::along_edge(EdgeId edge, const std::string& text) {
  const ImVec2 size = text_size(text, Font::small);
  const double reach = size.x / 2 / (picture.scene.length(edge) * picture.camera.scale);
  if (reach > 0.55) return false;
  const auto at = [&](double share) {
    return picture.camera.to_screen(picture.scene.along(Arc::along(edge), share));
  };
  const ImVec2 from = at(std::max(0.5 - reach, 0.0));
  const ImVec2 to = at(std::min(0.5 + reach, 1.0));
  if (length((from + to) / 2 - at(0.5)) > 5 || length(to - from) < 0.8F * size.x) return false;
  const ImVec2 direction = unit(to.x < from.x ? from - to : to - from);
  const ImVec2 centre = at(0.5) - right_of(direction) * (picture.half_width(edge) + size.y / 2 + 3);
  const ImVec2 covered{std::abs(direction.x) * size.x + size.y, std::abs(direction.y) * size.x + size.y};
  if (!room.try_take(Box::around(centre, covered))) return false;
  painter.text(
      centre, text,
      {palette().muted, Font::small, kCentred, std::atan2(direction.y, direction.x), palette().canvas});
  return true;
}

std::string weight_label(const Edge& edge) {
  const auto text = [](const Weight& weight) {
    return weight.kind() == Weight::Kind::crisp ? short_number(weight.expected(), 2) : to_string(weight);
  };
  const std::optional<Weight>& back = edge.details().reverse_weight;
  return back ? text(edge.weight) + " / " + text(*back) : text(edge.weight);
}

void Labeller::edge_labels() {
  const Network& network = picture.scene.network();
  const auto& custom = picture.drawing.edge_label;
  const bool street_names = network.is_map && !custom;
  if (picture.typical_length() < (street_names ? 14 : 60)) return;
  std::vector<std::string_view> named;
  for (const EdgeId edge : edges) {
    if (room.is_full()) return;
    const std::string& name = network.edges[edge].details().name;
    if (!street_names) {
      const std::string text = custom ? custom(edge) : weight_label(network.edges[edge]);
      if (!text.empty()) beside_edge(edge, shorten(text, 180));
    } else if (!name.empty() && picture.scene.length(edge) * picture.camera.scale > 50 &&
               std::find(named.begin(), named.end(), name) == named.end() && along_edge(edge, name)) {
      named.push_back(name);
    }
  }
}

}  // namespace

void paint_labels(Painter& painter, const Picture& picture, std::span<const EdgeId> edges,
                  std::vector<Box> taken) {
  Labeller labeller{painter, picture, edges, Room(picture.camera.view, std::move(taken))};
  labeller.nodes();
  for (const Drawing::Mark& mark : picture.drawing.marks) {
    const bool in_sight = picture.camera.view.contains(labeller.place(mark.node));
    if (in_sight && !mark.note.empty() && !labeller.room.is_full()) labeller.note(mark);
  }
  labeller.edge_labels();
}

}  // namespace arcwalk::ui
