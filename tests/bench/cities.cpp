#include "bench/cities.hpp"

#include "io/read.hpp"
#include "postman/route.hpp"
#include "postman/undirected.hpp"
#include "support/files.hpp"
#include "support/town.hpp"

namespace arcwalk::bench {

void for_each_town(int most_edges, const NetworkVisitor& visit) {
  for (int edges = 1000; edges <= most_edges; edges *= 10) visit("Town", test::town(edges, 1));
}

void for_each_map(const NetworkVisitor& visit) {
  for (const auto& [name, path] : {std::pair{"Andorra", "osm/andorra.osm.pbf"},
                                   {"Heidelberg", "osm/heidelberg.osm.pbf"},
                                   {"Porto", "osm/porto_portugal.osm.pbf"}}) {
    const std::optional<File> file = test::shared_data(path);
    Progress progress;
    if (file) visit(name, io::read_network(*file, {.profile = "any"}, progress));
  }
}

api::PostmanSetup postman_on(const Network& network, std::optional<double> alpha) {
  return api::set_up_postman(network, {}, weights_at(network, alpha));
}

test::JoinCase join_case_of(const RouteProblem& problem) {
  return {problem.graph, least_costs(problem), odd_nodes(problem)};
}

Route solve_and_verify(const Network& network, const api::PostmanSetup& setup) {
  Progress progress;
  Route route = shortest_route(setup.problem, {progress});
  api::verify_route(network, setup, route.walk);
  return route;
}

}  // namespace arcwalk::bench
