#pragma once

#include "app/app.hpp"
#include "canvas/drawing.hpp"

namespace arcwalk::ui {

/// A problem of a route between two nodes, whose answer has a label for each node.
class BetweenProblem : public Problem {
 protected:
  /// Keeps the last problem's ends where the network has them, and otherwise picks two that are far apart.
  static void adopt_ends(const Document& document, api::Request& request);
  static Example example(api::Verb verb, const char* from, const char* to, Example card);

  void end_controls(App& app);
  /// `legend` says what a label holds.
  void label_table(App& app, std::string_view legend);
  /// The ends and the labels.
  void draw_labels(App& app, Drawing& drawing);

 private:
  void reset() override { picks_target_ = false; }
  void click(App& app, const Hit& hit) override;
  std::string hint(App& app) override;
  void describe(App& app, const Hit& hit, std::vector<std::string>& lines) override;
  void exports(App& app) override;

  /// The next click sets the target and not the start.
  bool picks_target_ = false;
  bool shows_labels_ = true;
  /// For each node, its place among the labels of the answer last drawn, or kNoNode.
  std::vector<std::uint32_t> label_of_;
};

}  // namespace arcwalk::ui
