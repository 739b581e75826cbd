#pragma once

// Controls that several problems have. Those that take only the app change its request themselves.

#include <optional>
#include <string>

#include "app/app.hpp"

namespace arcwalk::ui {

/// The node with this name, or kNoNode.
NodeId find_node(const Network& network, std::string_view name);

/// Makes a node the option's value, as one step of the user's work. kNoNode changes nothing.
void set_node(App& app, const TextOption& option, NodeId node, std::string label);

/// The node that a click means, or kNoNode. Where nodes are not named, a street stands for its nearer end.
NodeId clicked_node(App& app, const Hit& hit);

/// A choice of a node control that is not a node, such as {"Anywhere", "any"}.
struct NodeAlternative {
  std::string_view label;
  std::optional<std::string> value;
};

/// A labelled list of the nodes with a search box, and a button to pick one on the canvas.
/// It changes the request's `option`.
void node_control(App& app, const std::string& label, const TextOption& option,
                  std::initializer_list<NodeAlternative> alternatives = {});

/// Where a route starts and ends.
void ends_control(App& app);

/// A slider with a box to type in, under a label. Typed values are kept within `limits`.
bool number_control(const std::string& label, double& value, const Range& slide, Interval limits);

/// A label with a box for a number of 0 or more on its right.
bool amount_field(const std::string& label, double& amount);

/// A switch for an option.
void flag_control(App& app, const char* label, const FlagOption& option);

/// Pace rules, and expected weights or those at a belief α. Each shows only where it has a meaning.
/// `is_needed` says that something other than the weights is uncertain.
void alpha_control(App& app, bool is_needed = false);

/// How long to search. It shows only when the answer is not proven, or a limit is set.
void search_control(App& app);

/// Whether to leave out the streets that no route can cover. It shows only where that matters.
void reachable_control(App& app);

}  // namespace arcwalk::ui
