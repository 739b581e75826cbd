#pragma once

#include "exercises/attempt.hpp"

namespace arcwalk::ui {

/// The student's answer: the clicks that build it, and the fields of the right panel.
class AnswerForm {
 public:
  /// Shows the attempt's work in the fields. What is typed there stays if it means the same.
  void follow(const Attempt& attempt);

  void click(App& app, const Attempt& attempt, const Hit& hit);
  /// Where a walk has got to, or kNoNode.
  NodeId position(const Attempt& attempt) const;
  /// Why the last click or typed route was not taken, or nothing.
  const std::string& refusal() const { return refusal_; }

  void show_route(App& app, const Attempt& attempt);
  void show_values(App& app, const Attempt& attempt);
  void show_name(App& app, const Attempt& attempt);

 private:
  /// Records what `edit` makes of the arcs, or keeps its refusal.
  bool edit_arcs(App& app, const Attempt& attempt, const std::function<void(std::vector<Arc>&)>& edit);

  std::string route_;
  std::vector<std::string> values_;
  std::string name_;
  std::string refusal_;
  /// A node that was clicked to begin a step that the answer does not hold yet.
  NodeId chosen_ = kNoNode;
};

}  // namespace arcwalk::ui
