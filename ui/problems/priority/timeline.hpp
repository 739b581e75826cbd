#pragma once

// A route's legs and arrivals along its length, against the plain route's.

#include "app/outcome.hpp"
#include "kit/plot.hpp"
#include "problems/priority/labels.hpp"

namespace arcwalk::ui {

/// A leg of the result, in the colour of the node that it leads to.
struct ShownLeg {
  std::size_t from_step = 0;
  std::size_t to_step = 0;
  double cost = 0;
  Color color = 0;
  std::string title;
  /// What follows the last arrival.
  bool is_rest = false;
};

std::vector<ShownLeg> legs_of(const Answer& answer, const PlaceLabels& labels);

/// It keeps references to the answer and the labels. On the screen, the network's legend serves it too.
Plot arrival_timeline(const Answer& answer, const PlaceLabels& labels, bool with_legend);

}  // namespace arcwalk::ui
