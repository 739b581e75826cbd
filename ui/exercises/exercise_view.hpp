#pragma once

#include "exercises/answer_form.hpp"
#include "exercises/solution_view.hpp"

namespace arcwalk::ui {

/// Takes the problem's place while the document holds an exercise: the task and the hints on the left, the
/// answer and its marks on the right.
class ExerciseView final : public View {
 public:
  /// Reads the document anew. With `is_another`, nothing that was typed or checked is kept.
  void follow(const App& app, bool is_another);
  bool is_showing(const App& app) const { return &app.view() == this || &app.view() == &solution_; }

  void options(App& app) override;
  void details(App& app) override;
  void draw(App& app, Drawing& drawing) override;
  void click(App& app, const Hit& hit) override;
  std::string hint(App& app) override;
  void exports(App& app) override;
  std::string spoken(App& app) override;

 private:
  void show_hints(App& app, const Attempt& attempt);
  void check(App& app);

  /// Null when the exercise cannot be done, and `trouble_` says why. A change of the document replaces it,
  /// so whatever may make one holds a copy of the pointer.
  std::shared_ptr<Attempt> attempt_;
  std::string trouble_;
  AnswerForm form_;
  SolutionView solution_;
};

}  // namespace arcwalk::ui
