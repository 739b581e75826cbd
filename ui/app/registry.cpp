// Everything that plugs into the app, in the order in which it is shown.

#include "app/extensions.hpp"

namespace arcwalk::ui {

std::unique_ptr<Problem> route_problem();
std::unique_ptr<Problem> priority_problem();
std::unique_ptr<Problem> sweep_problem();
std::unique_ptr<Problem> apriori_problem();
std::unique_ptr<Problem> tree_problem();
std::unique_ptr<Problem> path_problem();
std::unique_ptr<Problem> reliable_problem();

std::unique_ptr<Feature> gallery_feature();
std::unique_ptr<Feature> steps_feature();
std::unique_ptr<Feature> places_feature();
std::unique_ptr<Feature> exercises_feature();
std::unique_ptr<Feature> network_feature();
std::unique_ptr<Feature> reading_feature();
std::unique_ptr<Feature> history_feature();
std::unique_ptr<Feature> sharing_feature();
std::unique_ptr<Feature> keeping_feature();
std::unique_ptr<Feature> presenting_feature();
std::unique_ptr<Feature> pictures_feature();
std::unique_ptr<Feature> help_feature();

std::unique_ptr<Tool> streets_tool();
void add_editor(Registry& registry);

Registry make_registry() {
  Registry registry;
  registry.problems.push_back(route_problem());
  registry.problems.push_back(priority_problem());
  registry.problems.push_back(sweep_problem());
  registry.problems.push_back(apriori_problem());
  registry.problems.push_back(tree_problem());
  registry.problems.push_back(path_problem());
  registry.problems.push_back(reliable_problem());

  registry.features.push_back(gallery_feature());
  registry.features.push_back(steps_feature());
  registry.features.push_back(places_feature());
  registry.features.push_back(exercises_feature());
  registry.features.push_back(network_feature());
  add_editor(registry);
  registry.features.push_back(reading_feature());
  registry.features.push_back(history_feature());
  // A link is opened in place of the autosaved work, so sharing starts first.
  registry.features.push_back(sharing_feature());
  registry.features.push_back(keeping_feature());
  registry.features.push_back(presenting_feature());
  registry.features.push_back(pictures_feature());
  registry.features.push_back(help_feature());

  registry.tools.push_back(streets_tool());
  return registry;
}

}  // namespace arcwalk::ui
