// Everything that plugs into the app, in the order in which it is shown.

#include "app/extensions.hpp"

// A line for each folder of ui/problems. Each defines `std::unique_ptr<Problem> NAME_problem()`.
#define ARCWALK_VIEWS(PROBLEM) \
  PROBLEM(route)               \
  PROBLEM(priority)            \
  PROBLEM(sweep)               \
  PROBLEM(apriori)             \
  PROBLEM(fleet)               \
  PROBLEM(tree)                \
  PROBLEM(path)                \
  PROBLEM(reliable)            \
  /* the end */

#define ARCWALK_DECLARE_VIEW(name) std::unique_ptr<Problem> name##_problem();
#define ARCWALK_ADD_VIEW(name) registry.problems.push_back(name##_problem());

namespace arcwalk::ui {

ARCWALK_VIEWS(ARCWALK_DECLARE_VIEW)

std::unique_ptr<Feature> gallery_feature();
std::unique_ptr<Feature> steps_feature();
std::unique_ptr<Feature> places_feature();
std::unique_ptr<Feature> exercises_feature();
std::unique_ptr<Feature> network_feature();
std::unique_ptr<Feature> reading_feature();
std::unique_ptr<Feature> road_rules_feature();
std::unique_ptr<Feature> checkup_feature();
std::unique_ptr<Feature> history_feature();
std::unique_ptr<Feature> sharing_feature();
std::unique_ptr<Feature> keeping_feature();
std::unique_ptr<Feature> presenting_feature();
std::unique_ptr<Feature> pictures_feature();
std::unique_ptr<Feature> help_feature();

std::unique_ptr<Tool> streets_tool();
std::unique_ptr<Tool> turn_tool();
void add_editor(Registry& registry);

Registry make_registry() {
  Registry registry;
  ARCWALK_VIEWS(ARCWALK_ADD_VIEW)

  registry.features.push_back(gallery_feature());
  registry.features.push_back(steps_feature());
  registry.features.push_back(places_feature());
  registry.features.push_back(exercises_feature());
  registry.features.push_back(network_feature());
  add_editor(registry);
  registry.features.push_back(reading_feature());
  registry.features.push_back(road_rules_feature());
  registry.features.push_back(checkup_feature());
  registry.features.push_back(history_feature());
  // A link is opened in place of the autosaved work, so sharing starts first.
  registry.features.push_back(sharing_feature());
  registry.features.push_back(keeping_feature());
  registry.features.push_back(presenting_feature());
  registry.features.push_back(pictures_feature());
  registry.features.push_back(help_feature());

  registry.tools.push_back(streets_tool());
  registry.tools.push_back(turn_tool());
  return registry;
}

}  // namespace arcwalk::ui
