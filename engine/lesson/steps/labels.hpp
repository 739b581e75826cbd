#pragma once

#include "interval/labelling.hpp"
#include "lesson/steps/steps.hpp"

namespace arcwalk::lesson {

/// A node's label as the paper writes it: [u, k, Δ] for a sum, and otherwise [[low, high], b].
/// `link` is the arc that gave it, and `range` the interval of the whole route.
std::string label_words(const Network& network, const ArcBounds& bounds, Combine how, Arc link,
                        Interval range);

/// Replays a labelling, and traces the route back from `target`.
void add_label_steps(const Network& network, const ArcBounds& bounds, Combine how, const Labelling& labelling,
                     NodeId target, Steps& steps);

}  // namespace arcwalk::lesson
