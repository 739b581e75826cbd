#include "exercises/solution_view.hpp"

#include <fmt/core.h>

#include "app/app.hpp"
#include "look/icons.hpp"
#include "steps/display.hpp"

namespace arcwalk::ui {

void SolutionView::open(App& app, lesson::Steps steps) {
  steps_ = std::move(steps);
  index_ = 0;
  app.take_over(this);
}

void SolutionView::options(App& app) {
  if (button("Back to the exercise", {.icon = icon::kClose, .width = kFill})) app.take_over(nullptr);
  section(steps_.title);
  pseudocode_list(steps_, steps_.steps[index_].line);
}

void SolutionView::details(App& app) {
  const std::size_t before = index_;
  const std::size_t last = steps_.steps.size() - 1;
  const float third = (ImGui::GetContentRegionAvail().x - 2 * ImGui::GetStyle().ItemSpacing.x) / 3;
  if (button("Previous", {.width = third}) && index_ > 0) --index_;
  ImGui::SameLine();
  if (button("Next", {.emphasis = Emphasis::primary, .width = third}) && index_ < last) ++index_;
  ImGui::SameLine();
  if (button("The end", {.width = third})) index_ = last;
  if (index_ != before) app.redraw();

  const lesson::Step& step = steps_.steps[index_];
  caption(fmt::format("Step {} of {}", index_ + 1, last + 1));
  paragraph(step.title, Font::headline);
  paragraph(step.why);
  for (const lesson::Table& table : step.tables) working_table(table);
}

void SolutionView::draw(App&, Drawing& drawing) { draw_step(steps_.steps[index_], drawing); }

std::string SolutionView::spoken(App&) {
  return steps_.steps[index_].title + ".\n" + steps_.steps[index_].why;
}

}  // namespace arcwalk::ui
