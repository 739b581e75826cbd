#pragma once

#include "problems/route/options.hpp"

namespace arcwalk::priority {

inline constexpr Option<std::vector<std::string>> kPriority{
    {.name = "priority",
     .placeholder = "N,N",
     .help = "Reach these nodes as early as a shortest route can, the most urgent first.",
     .refers = Refers::nodes,
     .is_binding = true}};

inline constexpr Option<std::vector<double>> kDelayCosts{
    {.name = "delay_costs",
     .placeholder = "C,C",
     .help =
         "A price for each priority node's wait. The route then has the least length + Σ price × arrival.",
     .goes_with = &kPriority}};

struct Options : route::Options {
  /// The most urgent first.
  std::vector<std::string> priority;
  /// Empty, or one for each priority node.
  std::vector<double> delay_costs;

  void list(OptionList& add) {
    route::Options::list(add);
    add(kPriority, priority);
    add(kDelayCosts, delay_costs);
    add.conflict(route::kEuler, kPriority, "the priority legs put the route in order");
  }

  void check() const;
};

}  // namespace arcwalk::priority
