#include "app/app.hpp"
#include "panels/panels.hpp"
#include "problems/vehicle.hpp"

namespace arcwalk::ui {
namespace {

void problem_chooser(App& app) {
  const Problem::Info current = app.problem().info();
  paragraph("Problem", Font::strong);
  dropdown("Problem", current.title, [&] {
    for (const auto& problem : app.registry().problems) {
      const Problem::Info info = problem->info();
      if (row(info.title, {}, info.id == current.id) && info.id != current.id) app.set_problem(info.id);
      if (ImGui::IsItemHovered()) tooltip(info.about);
    }
  });
  caption(current.about);
}

}  // namespace

void options_panel(App& app) {
  if (app.tool()) app.tool()->options(app);
  if (app.is_taken_over()) return app.view().options(app);
  problem_chooser(app);
  vehicle_control(app);
  app.problem().options(app);
  for (const auto& feature : app.registry().features) feature->options(app);
}

}  // namespace arcwalk::ui
