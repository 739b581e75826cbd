// What a fleet's result says, and what it is refused with.

#include <doctest/doctest.h>

#include <map>
#include <set>

#include "io/packing/zip.hpp"
#include "problems/fleet/options.hpp"
#include "problems/fleet/solution.hpp"
#include "problems/problem.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/networks.hpp"
#include "support/requests.hpp"
#include "support/town.hpp"

namespace arcwalk::test {
namespace {

std::string of_fleet(const std::string& members) { return R"({"verb": "fleet", )" + members + "}"; }
Json fleet_on(const std::string& text, const std::string& members) {
  return solve_text(text, of_fleet(members));
}
bool says(const Json& result, const std::string& words) {
  return words_of(result).find(words) != std::string::npos;
}

const std::string kStar = "from,to,weight,demand\nd,a,1,4\nd,b,2,4\nd,c,3,4\n";
const std::string kLane = "from,to,weight,demand\nd,a,1,4\na,b,1,4\nb,c,1,4\n";

TEST_CASE("a fleet's result has the contract's fields") {
  const Json result = fleet_on(kLane, R"("capacity": 8)");
  CHECK(result["cost"] == 8);
  CHECK(result["longest"] == 6);
  CHECK(result["lower_bound"] == 8);
  CHECK(result["left_out"].empty());
  REQUIRE(result["routes"].size() == 2);
  const Json& far = result["routes"][result["routes"][0]["cost"] == 6 ? 0 : 1];
  CHECK(far["load"] == 8);
  CHECK(far["walk"]["nodes"] == Json{"d", "a", "b", "c", "b", "a", "d"});
  CHECK(far["serves"].size() == 2);
}

TEST_CASE("--vehicles is a most, and only --balance spreads the work") {
  CHECK(fleet_on(kLane, R"("vehicles": 3)")["routes"].size() == 1);
  CHECK(says(fleet_on(kLane, R"("vehicles": 3)"), "2 vehicles stay at home"));
  const Json shared = fleet_on(kStar, R"("vehicles": 2, "balance": true)");
  CHECK(shared["longest"] == 6);
  CHECK(shared["cost"] == 12);
}

TEST_CASE("balancing sends out every vehicle that can shorten the longest route") {
  const Json result =
      solve_file("examples/market-town.geojson",
                 of_fleet(R"("depot": "64", "vehicles": 20, "balance": true, "rounds": 40000)"));
  CHECK(result["routes"].size() == 20);
  CHECK(result["longest"] < 2290);
}

TEST_CASE("where vehicles differ, route i is that of vehicle i") {
  const Json result = fleet_on(kLane, R"("capacity": [1, 12, 2])");
  REQUIRE(result["routes"].size() == 2);
  CHECK(result["routes"][0]["walk"]["edges"].empty());
  CHECK(result["routes"][1]["load"] == 12);
  CHECK(result["routes"][1]["capacity"] == 12);
}

TEST_CASE("decimals fit a limit exactly, and nothing more does") {
  const std::string text = "from,to,weight,demand\nd,a,0.1,0.1\na,d,0.2,0.2\n";
  CHECK(fleet_on(text, R"("vehicles": 1, "capacity": 0.3, "shift": 0.3)")["cost"] == 0.3);
  CHECK_REFUSED(fleet_on(text, R"("vehicles": 1, "capacity": 0.2999999)"), "No plan exists");
  const std::string odd = "from,to,weight\nd,a,\"N(5,1)\"\na,b,\"N(7,2)\"\nb,d,\"LOGN(1,0.3)\"\n";
  const Json free = fleet_on(odd, R"("alpha": 0.83)");
  CHECK(fleet_on(odd, R"("alpha": 0.83, "vehicles": 1, "shift": )" + free["cost"].dump())["cost"] ==
        free["cost"]);
}

TEST_CASE("a weight that stands for never spoils neither a fleet's plan nor its proof") {
  const Json result =
      fleet_on("from,to,weight,required\nd,a,1,1\na,b,2,1\nb,d,1e20,0\nd,c,0.5,1\n", R"("capacity": 3)");
  CHECK(result["cost"] == 7);
  CHECK(result["status"] == "optimal");
}

TEST_CASE("a route is several trips, by way of refill nodes or tips") {
  const Json barn =
      fleet_on(kLane, R"("vehicles": 1, "capacity": 8, "refill": ["b"], "trip_cost": 10)")["routes"][0];
  CHECK(barn["cost"] == 26);
  CHECK(barn["load"] == 12);
  CHECK(barn["trip_loads"].size() == 2);
  CHECK(barn["walk"]["nodes"][barn["refills"][0].get<std::size_t>()] == "b");
  CHECK(fleet_on(kStar, R"("capacity": 12, "refill": ["a"], "tips": true)")["cost"] == 12);
  CHECK(fleet_on(kStar, R"("capacity": 4, "refill": ["a"], "tips": true)")["cost"] == 16);
  CHECK_REFUSED(fleet_on(kStar, R"("vehicles": 1, "capacity": 4, "refill": ["x"])"), "refill node");
}

TEST_CASE("classes are served in order, and the result says when each is clear") {
  const std::string text =
      "from,to,weight,class,highway\nd,a,1,1,service\na,b,2,2,service\nd,c,4,1,primary\n";
  const Json result = fleet_on(text, R"("vehicles": 1)");
  CHECK(result["cost"] == 14);
  CHECK(result["classes"][0]["class"] == 1);
  CHECK(result["classes"][0]["clear"] == 9);
  CHECK(says(result, "class 1 is clear after 9 and class 2 after 1"));
  CHECK(says(fleet_on(text, R"("vehicles": 1, "classes": "road")"), "main roads are clear after 4"));
  CHECK(fleet_on(text, R"("classes": "none")")["classes"].empty());
  CHECK(says(fleet_on("from,to,class\na,b,lane\n", R"("vehicles": 1)"), "holds no numbers"));
  CHECK_REFUSED(fleet_on("from,to,class\na,b,1\nb,c,high\n", R"("vehicles": 1)"), "line 3");
}

TEST_CASE("at α every route keeps its limits with that belief, and says with which it does") {
  const std::string text = "from,to,weight,demand\nd,a,\"L(1,3)\",\"L(2,6)\"\na,d,\"L(1,3)\",\"L(2,6)\"\n";
  const Json bold = fleet_on(text, R"("capacity": 10, "alpha": 0.5)");
  REQUIRE(bold["routes"].size() == 1);
  CHECK(bold["routes"][0]["belief"] == 0.75);
  CHECK(fleet_on(text, R"("capacity": 10, "shift": 4.4)")["routes"][0]["belief"] == 0.6);
  const Json careful = fleet_on(text, R"("capacity": 10, "alpha": 0.9)");
  REQUIRE(careful["routes"].size() == 2);
  CHECK(careful["routes"][0]["belief"] == 1);
  CHECK(careful["routes"][0]["load"] == 5.6);
  CHECK(careful["cost"] == 11.2);
}

TEST_CASE("a fleet with no plan is told why, and what would do") {
  CHECK_REFUSED(fleet_on(kStar, R"("capacity": 3)"), "d–a is too heavy: its demand is 4");
  CHECK_REFUSED(fleet_on(kStar, R"("shift": 5)"), "line 4: no plan exists, as edge d–c is too far");
  CHECK_REFUSED(fleet_on(kStar, R"("shift": 5)"), "Raise --shift to 6,");
  CHECK(fleet_on(kStar, R"("shift": 5, "reachable": true)")["left_out"] == Json{2});
  CHECK_REFUSED(fleet_on(kStar, R"("capacity": 4, "vehicles": 2)"),
                "needs at least 3 vehicles. There is one with 3");
  CHECK_REFUSED(fleet_on(kStar + "d,e,1,1\n", R"("capacity": 7, "vehicles": 2)"),
                "No plan exists for 2 vehicles: every way");
  CHECK_REFUSED(fleet_on(kStar, R"("capacity": [7, 5])"), "1 more vehicle of the largest kind");
  CHECK_REFUSED(fleet_on(kStar, R"("shift": 6, "vehicles": 1)"),
                "in shifts of 6, the streets need at least 2");
}

TEST_CASE("on a map a few streets that are too far go with a warning, and most of them do not") {
  Network network = network_from(kStar);
  network.is_map = true;
  const Json result = solve(network, of_fleet(R"("shift": 5)"));
  CHECK(result["left_out"] == Json{2});
  CHECK(says(result, "longer than the shift: d–c. Raise --shift to 6, to cover them."));
  CHECK_REFUSED(solve(network, of_fleet(R"("shift": 3)")), "is too far");
}

TEST_CASE("where it is not proven that no plan exists, none was found") {
  std::string text = "from,to,weight,demand\nd,x,1,1\n";
  for (int spoke = 0; spoke < 14; ++spoke) text += "d," + std::to_string(spoke) + ",1,4\n";
  const Error error = error_from([&] { fleet_on(text, R"("capacity": 11, "vehicles": 6, "rounds": 1000)"); });
  CHECK(std::string(error.what()).starts_with("No plan was found for 6 vehicles, though one may exist."));
  CHECK(std::string(error.what()).find("There is one with 7") != std::string::npos);
}

TEST_CASE("a fleet's options and cells are refused with their place and the way out") {
  CHECK_REFUSED(fleet_on(kStar, R"("capacity": [5, 5], "vehicles": 3)"), "one for each vehicle");
  CHECK_REFUSED(fleet_on(kStar, R"("capacity": -1)"), "0 or more");
  CHECK_REFUSED(fleet_on(kStar, R"("vehicles": 1.5)"), "whole number");
  CHECK_REFUSED(fleet_on(kStar, R"("refill": ["a"])"), "Add --capacity");
  CHECK_REFUSED(fleet_on(kStar, R"("depot": "any")"), "one depot");
  CHECK_REFUSED(fleet_on(kStar, R"("classes": "rank")"), "no column \"rank\"");
  CHECK_REFUSED(fleet_on("from,to,demand\na,b,1\nb,c,lots\n", R"("capacity": 5)"), "line 3");
  CHECK_REFUSED(fleet_on("from,to,service_weight\na,b,-2\n", R"("capacity": 5)"), "0 or more");
  CHECK(solve_text("from,to,demand\na,b,lots\n")["cost"] == 2);
}

TEST_CASE("the check rejects a plan that breaks any limit") {
  const Network network = network_from("from,to,weight,demand,class\nd,a,1,4,1\na,b,1,4,2\nb,d,1,4,2\n");
  const Request asked = request_of(of_fleet(R"("capacity": 8, "refill": ["b"], "vehicles": 1, "shift": 3)"));
  Progress progress;
  const auto right = dynamic_cast<const fleet::Solution&>(*api::solve(network, asked, progress));
  const auto check = [&](const Request& request, const std::function<void(fleet::Solution&)>& spoil) {
    fleet::Solution solution = right;
    spoil(solution);
    request.problem().verify_and_report(network, request, solution);
  };
  const auto as_it_is = [](fleet::Solution&) {};
  check(asked, as_it_is);
  CHECK_REFUSED(check(asked, [](fleet::Solution& wrong) { wrong.figures[0].refills.clear(); }), "overloaded");
  CHECK_REFUSED(check(asked, [](fleet::Solution& wrong) { wrong.figures[0].refills = {1}; }),
                "refills where it cannot");
  CHECK_REFUSED(check(asked, [](fleet::Solution& wrong) { wrong.plan.routes[0].steps[1].serves = false; }),
                "misses an edge");
  CHECK_REFUSED(check(asked, [](fleet::Solution& wrong) { wrong.cost -= 1; }), "total is wrong");
  CHECK_REFUSED(check(request_of(of_fleet(R"("capacity": 8, "refill": ["b"], "shift": 2.9)")), as_it_is),
                "outlasts the shift");
  CHECK_REFUSED(check(request_of(of_fleet(R"("capacity": 8, "refill": ["b"], "tips": true)")), as_it_is),
                "goes home loaded");
  CHECK_REFUSED(
      check(request_of(of_fleet(R"("capacity": 8, "refill": ["b"], "turns": "from,via,to,cost\nd,a,b,no")")),
            as_it_is),
      "forbidden turn");
  const auto backward = [](fleet::Solution& wrong) {
    std::vector<Step>& steps = wrong.plan.routes[0].steps;
    std::reverse(steps.begin(), steps.end());
    for (Step& step : steps) step.arc = step.arc.flipped();
    wrong.figures[0].refills = {1};
  };
  CHECK_REFUSED(check(asked, backward), "class out of turn");
}

TEST_CASE("the same seed, rounds and threads give the same plan") {
  const Network network = town(1200, 3);
  for (const char* threads : {"1", "2"}) {
    const std::string options =
        of_fleet(R"("vehicles": 9, "balance": true, "rounds": 6000, "threads": )" + std::string(threads));
    const Json result = solve(network, options);
    CHECK(result["routes"] == solve(network, options)["routes"]);
    CHECK(result["routes"].size() == 9);
    CHECK(result["longest"] <
          solve(network, of_fleet(R"("vehicles": 9, "balance": true, "rounds": 0)"))["longest"]);
  }
}

TEST_CASE("a fleet's search shows a plan early, and keeps it when it is cancelled") {
  const Network network = town(600, 1);
  Progress progress;
  double first = 0;
  progress.is_cancelled = [&] { return first > 0; };
  const auto hear = [&](const Solution& interim) {
    first = dynamic_cast<const fleet::Solution&>(interim).cost;
  };
  const auto solution =
      api::solve(network, request_of(of_fleet(R"("capacity": 60000, "time_limit": 1000)")), progress, hear);
  CHECK(first > 0);
  CHECK(dynamic_cast<const fleet::Solution&>(*solution).cost <= first);
  CHECK(solve(network, of_fleet(R"("capacity": 60000, "time_limit": 0)"))["routes"].size() > 1);
}

TEST_CASE("keeping to districts makes shorter borders, for little more") {
  const Network network = town(1500, 2);
  const auto shared_nodes = [](const Json& result) {
    std::map<std::string, std::set<std::size_t>> servers;
    for (std::size_t route = 0; route < result["routes"].size(); ++route) {
      const Json& own = result["routes"][route];
      for (const std::size_t place : own["serves"]) servers[own["walk"]["nodes"][place]].insert(route);
    }
    return std::count_if(servers.begin(), servers.end(),
                         [](const auto& node) { return node.second.size() > 1; });
  };
  const std::string members = R"("vehicles": 4, "balance": true, "rounds": 30000, "shape": )";
  const Json districts = solve(network, of_fleet(members + R"("districts")"));
  const Json shortest = solve(network, of_fleet(members + R"("shortest")"));
  CHECK(shared_nodes(districts) < 0.7 * static_cast<double>(shared_nodes(shortest)));
  CHECK(districts["longest"].get<double>() < 1.03 * shortest["longest"].get<double>());
}

TEST_CASE("the textbook methods give their own plans, and their steps end in them") {
  const auto by = [](const std::string& method) {
    return solve_file("examples/salt-run.csv", of_fleet(R"("capacity": 12, "steps": true)" + method));
  };
  const Json scanned = by(R"(, "heuristic": "scanning")");
  CHECK(scanned["cost"] == 62);
  CHECK(scanned["lower_bound"] == 53);
  CHECK(scanned["status"] == "feasible");
  CHECK(scanned["steps"][0]["title"] == "Vehicle 1 serves Barn–Farm");
  CHECK(scanned["steps"].back()["title"] == "Path scanning gives: 62");
  const Json split = by(R"(, "heuristic": "split")");
  CHECK(split["cost"] == 67);
  CHECK(split["steps"][10]["title"] == "V(10) = 67");
  CHECK(by("")["steps"].size() == scanned["steps"].size() + split["steps"].size() + 1);
  CHECK(by("")["steps"].back()["title"] == "The optimum: 53");
}

TEST_CASE("a fleet's files tell serving from passing, and add up to its cost") {
  const Network network = network_from(
      "from,to,weight,service_weight,name,from_lon,from_lat,to_lon,to_lat\nd,a,1,5,<b>Lane,0,0,0.001,0\na,b,"
      "1,7,=Row,0.001,0,0.002,0\n");
  const std::string options = of_fleet(
      R"("capacity": 1, "vehicles": 1, "refill": ["b"], "trip_cost": 10, "classes": "service_weight")");
  const Json result = solve(network, options);
  CHECK(write(network, options, result, "plan.csv") ==
        "route,step,from,to,edge,cost,total,pass,name,serves,refills\n"
        "1,1,d,a,0,15,15,1,<b>Lane,1,0\n1,2,a,b,1,1,16,1,'=Row,0,1\n1,3,b,a,1,17,33,2,'=Row,1,0\n1,4,a,d,0,1,"
        "34,2,<b>Lane,0,0\n");
  CHECK(Json::parse(write(network, options, result, "plan.geojson"))["features"][0]["properties"]["cost"] ==
        34);

  const std::string bytes = write(network, options, result, "routes.zip");
  io::Allowance allowance(bytes.size());
  const io::Zip zip(bytes, allowance);
  REQUIRE(zip.entries().size() == 3);
  const auto holds = [&](const char* name, const char* text) {
    return zip.unpack(*zip.find(name)).find(text) != std::string::npos;
  };
  CHECK(holds("vehicle-1.gpx", R"(<wpt lat="0.0000000" lon="0.0020000"><name>Refill)"));
  CHECK(holds("vehicle-1.cues.csv", "Refill, then serve"));
  CHECK(holds("vehicle-1.html", "<svg"));
  CHECK(holds("vehicle-1.html", "&lt;b&gt;Lane"));

  Json spoilt = result;
  spoilt["routes"][0]["serves"] = {9};
  CHECK_REFUSED(write(network, options, spoilt, "plan.csv"), "not a result of fleet");
}

TEST_CASE_WITH_DATA("published instances get their optima, and bounds that are true") {
  for (const auto& [name, optimum] :
       {std::pair("gdb1.dat", 316), {"egl-e1-A.dat", 3548}, {"Lpr-a-03.txt", 76115}}) {
    Progress progress;
    const Document document = api::read(shared_data(std::string("fleet/") + name), {}, progress);
    const auto solution =
        api::solve(document, document.settings.value().request.with(fleet::kRounds, 100'000), progress);
    const auto& own = dynamic_cast<const fleet::Solution&>(*solution);
    CHECK(own.cost >= optimum);
    CHECK(own.cost <= 1.002 * optimum);
    CHECK(own.lower_bound <= optimum);
    CHECK(own.lower_bound >= 0.98 * optimum);
  }
}

}  // namespace
}  // namespace arcwalk::test
