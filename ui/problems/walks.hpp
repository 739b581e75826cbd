#pragma once

// Showing a walk, for every problem whose answer has one.

#include "app/app.hpp"
#include "canvas/drawing.hpp"

namespace arcwalk::ui {

/// The walk as a trail, with its repeated passes in a second colour.
void draw_route(const Walk& walk, Drawing& drawing);
/// Marks the depot, or an open walk's start and end.
void draw_ends(const Network& network, const Walk& walk, Drawing& drawing);
/// Marks the edges of the result's `left_out`.
void draw_left_out(const Answer& answer, Drawing& drawing);

/// Adds how often and when the canvas's trails pass an edge to its tooltip.
void describe_passes(App& app, const Hit& hit, std::vector<std::string>& lines);

/// The arcs of playback as a table that follows it. A click on a row goes to that step.
void steps_table(App& app);

/// Rows of the Export menu for an answer that is a route.
void route_exports(App& app);

}  // namespace arcwalk::ui
