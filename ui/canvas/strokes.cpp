#include "canvas/strokes.hpp"

#include <algorithm>
#include <numeric>

namespace arcwalk::ui {

Strokes::Strokes(const Network& network, const Drawing& drawing)
    : glows_(network.edges.size()), first_(network.edges.size() + 1) {
  add_trails(drawing);
  add_streets(network);
  add_highlights(drawing);
}

void Strokes::add_trails(const Drawing& drawing) {
  for (const Drawing::Trail& trail : drawing.trails) {
    for (const Arc arc : trail.arcs) ++first_[arc.edge() + 1];
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  passes_.resize(first_.back());
  std::vector<std::uint32_t> next = first_;
  bool has_passing = false;
  for (const Drawing::Trail& trail : drawing.trails) {
    bool repeats = false;
    for (std::size_t place = 0; place < trail.arcs.size(); ++place) {
      const Arc arc = trail.arcs[place];
      const bool again = trail.repeat_color != 0 && next[arc.edge()] > first_[arc.edge()];
      const auto step = trail.played ? static_cast<std::int32_t>(played_.size()) : -1;
      const bool is_passing = !trail.is_passing.empty() && trail.is_passing[place];
      const Interval time = trail.times.empty()
                                ? Interval{step + 0.0, step + 1.0}
                                : Interval{place == 0 ? 0 : trail.times[place - 1], trail.times[place]};
      passes_[next[arc.edge()]++] = {arc,
                                     again ? trail.repeat_color : trail.color,
                                     trail.width * (is_passing ? kPassingWidth : 1),
                                     step,
                                     time,
                                     is_passing};
      has_passing = has_passing || is_passing;
      if (trail.played) played_.push_back(arc);
      repeats |= again;
    }
    if (!trail.legend.empty()) legend_.emplace_back(trail.legend, Pen{trail.color, trail.width});
    if (repeats && !trail.repeat_legend.empty())
      legend_.emplace_back(trail.repeat_legend, Pen{trail.repeat_color});
  }
  if (has_passing) legend_.emplace_back("Passing only", Pen{palette().muted, kPassingWidth, true});
  const auto is_timed = [](const Drawing::Trail& trail) { return !trail.times.empty(); };
  if (std::any_of(drawing.trails.begin(), drawing.trails.end(), is_timed)) play_by_time();
}

/// Numbers the steps of all routes together, in the order in which they end.
void Strokes::play_by_time() {
  std::vector<Pass*> order(played_.size());
  for (Pass& pass : passes_) {
    if (pass.step >= 0) order[pass.step] = &pass;
  }
  std::stable_sort(order.begin(), order.end(),
                   [](const Pass* a, const Pass* b) { return a->time.high < b->time.high; });
  for (std::size_t step = 0; step < order.size(); ++step) {
    order[step]->step = static_cast<std::int32_t>(step);
    played_[step] = order[step]->arc;
    times_.push_back(order[step]->time.high);
  }
}

void Strokes::add_streets(const Network& network) {
  // In the order of Service.
  const Pen pens[] = {{palette().street, 0.7F},
                      {mix(palette().street, palette().canvas, 0.15F), 0.55F, true},
                      {mix(palette().error, palette().canvas, 0.4F), 0.55F, true}};
  bool shown[std::size(pens)] = {};
  streets_.reserve(network.edges.size());
  for (const Edge& edge : network.edges) {
    const bool covered = !passes(streets_.size()).empty();
    streets_.push_back(covered ? Pen{} : pens[static_cast<int>(edge.service)]);
    shown[static_cast<int>(edge.service)] |= !covered;
  }
  mark_one_way(network);
  if (shown[1]) legend_.emplace_back("Optional", pens[1]);
  if (shown[2]) legend_.emplace_back("Closed", pens[2]);
}

/// A pass has an arrow on any street, so where it covers a one-way street among others, that gets a band.
void Strokes::mark_one_way(const Network& network) {
  const auto is_one_way = [](const Edge& edge) { return edge.oneway; };
  if (network.is_map || std::all_of(network.edges.begin(), network.edges.end(), is_one_way)) return;
  const Pen band{mix(palette().street, palette().canvas, 0.55F), kGlowWidth};
  bool shown = false;
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    if (!network.edges[edge].oneway || passes(edge).empty()) continue;
    glows_[edge] = band.color;
    shown = true;
  }
  if (shown) legend_.emplace_back("One-way", band);
}

void Strokes::add_highlights(const Drawing& drawing) {
  using Style = Drawing::Highlight::Style;
  for (const Drawing::Highlight& highlight : drawing.highlights) {
    const bool is_glow = highlight.style == Style::glow;
    const bool dashed = highlight.style == Style::dashed;
    const Pen pen = is_glow ? Pen{mix(highlight.color, palette().canvas, 0.6F), kGlowWidth}
                            : Pen{highlight.color, dashed ? 0.8F : 1.2F, dashed};
    for (const EdgeId edge : highlight.edges) {
      if (is_glow) {
        glows_[edge] = pen.color;
      } else {
        streets_[edge] = pen;
      }
    }
    if (!highlight.legend.empty() && !highlight.edges.empty()) legend_.emplace_back(highlight.legend, pen);
  }
}

float usual_width(double typical_length) {
  return std::clamp(0.5F + 0.35F * std::sqrt(static_cast<float>(typical_length)), 0.7F, 3.6F);
}

}  // namespace arcwalk::ui
