#include <doctest/doctest.h>

#include "support/requests.hpp"
#include "support/town.hpp"

namespace arcwalk {
namespace {

TEST_CASE("a workspace gives the same cost at each α, and holds the walk in place of the result") {
  Network network = test::town(TJoinCache::kLeastEdgesKept + 500, 1);
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    const double length = network.edges[edge].weight.expected();
    network.edges[edge].weight = Weight::linear(length, length + 50 * (edge % 7));
  }
  api::Workspace workspace;
  Progress progress;
  for (const double alpha : {0.5, 0.51, 0.52, 0.9, 0.1}) {
    api::Request request;
    request.alpha = alpha;
    const api::Json fresh = api::solve(network, request, progress);
    const api::Json kept = api::solve(network, request, progress, {}, &workspace);
    CHECK(kept["cost"].get<double>() == doctest::Approx(fresh["cost"].get<double>()).epsilon(1e-13));
    CHECK(kept["walk"].is_null());
    CHECK(workspace.walk.value_or(Walk{}).arcs.size() > network.edges.size());
  }
}

TEST_CASE("a workspace holds no walk after a request that keeps its own") {
  const Network network = test::town(12, 1);
  api::Workspace workspace;
  Progress progress;
  api::solve(network, {}, progress, {}, &workspace);
  CHECK(workspace.walk.has_value());
  const api::Json result =
      api::solve(network, test::request_of(R"({"steps": true})"), progress, {}, &workspace);
  CHECK(result["walk"].is_object());
  CHECK_FALSE(workspace.walk.has_value());
}

}  // namespace
}  // namespace arcwalk
