#include "documents/result.hpp"

#include <nlohmann/json.hpp>

#include <unordered_map>

#include "problems/problem.hpp"

namespace arcwalk {
namespace {

constexpr int kResultFormat = 1;

bool is_loop_with_two_ways(const Network& network, EdgeId id) {
  const Edge& edge = network.edges[id];
  return edge.from == edge.to && !edge.oneway &&
         (edge.details().reverse_weight || edge.details().shape.size() > 1);
}

class JsonWriter final : public Fields {
 public:
  JsonWriter(const Network& network, Json& root) : network_(network), open_{&root} {}

  void operator()(Key key, bool& value) override { add(key) = value; }
  void operator()(Key key, double& value) override { add(key) = value; }
  void operator()(Key key, std::uint32_t& value) override { add(key) = value; }
  void operator()(Key key, std::string& value) override { add(key) = value; }
  void node(Key key, NodeId& node) override { add(key) = node == kNoNode ? Json() : Json(name_of(node)); }
  void edge(Key key, EdgeId& edge) override { add(key) = edge == kNoEdge ? Json() : Json(edge); }

  void operator()(Key key, Arc& arc) override {
    add(key) = {
        {"edge", arc.edge()}, {"from", name_of(network_.tail(arc))}, {"to", name_of(network_.head(arc))}};
  }

  void operator()(Key key, Walk& walk) override {
    object(key, [&] { add_nodes_and_edges(walk); });
  }

  void route(Key key, Route& route, Serves) override {
    object(key, [&] {
      add_nodes_and_edges(route.walk());
      add_reversed_loops(route);
    });
  }

  bool is_present(Key key, bool present, Absent absent) override {
    if (!present && absent == Absent::null) add(key);
    return present;
  }

 private:
  const std::string& name_of(NodeId node) const { return network_.nodes[node].name; }

  void add_nodes_and_edges(const Walk& walk) {
    Json::array_t nodes{name_of(walk.start)};
    Json::array_t edges;
    nodes.reserve(walk.arcs.size() + 1);
    edges.reserve(walk.arcs.size());
    for (const Arc arc : walk.arcs) {
      nodes.emplace_back(name_of(network_.head(arc)));
      edges.emplace_back(arc.edge());
    }
    add("nodes") = std::move(nodes);
    add("edges") = std::move(edges);
  }

  void add_reversed_loops(const Route& route) {
    Json* places = nullptr;
    for (std::size_t place = 0; place < route.steps.size(); ++place) {
      const Arc arc = route.steps[place].arc;
      if (!is_loop_with_two_ways(network_, arc.edge())) continue;
      if (places == nullptr) places = &(add("reversed_loops") = Json::array());
      if (arc.reversed()) places->push_back(place);
    }
  }

  Json& add(Key key) {
    if (!key) return open_.back()->emplace_back();
    auto& members = open_.back()->get_ref<Json::object_t&>();
    // An ordered object copies its members as it grows, and a city's walk may be among them.
    if (members.size() == members.capacity()) {
      Json::object_t roomier;
      roomier.reserve(2 * members.size() + 6);
      for (auto& [name, value] : members) roomier.emplace_back(name, std::move(value));
      members.swap(roomier);
    }
    return members.emplace_back(key, nullptr).second;
  }

  void begin_object(Key key) override { open_.push_back(&(add(key) = Json::object())); }

  std::size_t begin_list(Key key, std::size_t size) override {
    open_.push_back(&(add(key) = Json::array()));
    open_.back()->get_ref<Json::array_t&>().reserve(size);
    return size;
  }

  void end() override { open_.pop_back(); }

  const Network& network_;
  std::vector<Json*> open_;
};

class JsonReader final : public Fields {
 public:
  JsonReader(const Network& network, const Request& request, const Json& root)
      : network_(network), request_(request), open_{{&root}} {}

  void operator()(Key key, bool& value) override { take(key, value); }
  void operator()(Key key, double& value) override { take(key, value); }
  void operator()(Key key, std::uint32_t& value) override { take(key, value); }
  void operator()(Key key, std::string& value) override { take(key, value); }

  void node(Key key, NodeId& node) override {
    if (const Json& name = next(key); !name.is_null()) node = node_in(name);
  }

  void edge(Key key, EdgeId& edge) override {
    if (const Json& position = next(key); !position.is_null()) edge = edge_in(position);
  }

  void operator()(Key key, Arc& arc) override {
    const Json& json = next(key);
    arc = leaving(node_in(json.at("from")), edge_in(json.at("edge")));
  }

  void operator()(Key key, Walk& walk) override {
    const Json& json = next(key);
    const Json& edges = json.at("edges");
    require_walk(edges.is_array() && json.at("nodes").size() == edges.size() + 1);
    walk = {node_in(json.at("nodes").at(0)), {}};
    for (const Json& edge : edges)
      walk.arcs.push_back(
          leaving(walk.arcs.empty() ? walk.start : network_.head(walk.arcs.back()), edge_in(edge)));
    json.contains("reversed_loops") ? turn_loops(json["reversed_loops"], walk) : take_loops_cheaply(walk);
  }

  void route(Key key, Route& route, Serves serves) override {
    Walk walk;
    (*this)(key, walk);
    route = serves == Serves::nothing       ? passing_route(walk)
            : serves == Serves::owed_passes ? covering_route(walk, Owed(network_, request_.get(kBothSides)))
                                            : covering_route(walk, required_edges_of(network_));
  }

  bool is_present(Key key, bool, Absent) override {
    Open& open = open_.back();
    const bool present = !next(key).is_null();
    // An item that is there is about to be read.
    if (present && !key) --open.items_read;
    return present;
  }

 private:
  struct Open {
    const Json* json = nullptr;
    std::size_t items_read = 0;
  };

  static void require_walk(bool holds) {
    if (!holds)
      throw Error(ErrorCode::bad_input, "The walk is not one of this network. Solve the network again.");
  }

  /// Null where there is no such member.
  const Json& next(Key key) {
    static const Json kNull;
    Open& open = open_.back();
    if (!key) return open.json->at(open.items_read++);
    const auto found = open.json->find(key);
    return found == open.json->end() ? kNull : *found;
  }

  template <class Value>
  void take(Key key, Value& value) {
    if (const Json& json = next(key); !json.is_null()) value = json.get<Value>();
  }

  NodeId node_in(const Json& json) {
    if (nodes_.empty()) {
      for (NodeId node = 0; node < network_.nodes.size(); ++node)
        nodes_.emplace(network_.nodes[node].name, node);
    }
    const auto& name = json.get_ref<const std::string&>();
    const auto found = nodes_.find(name);
    return found != nodes_.end() ? found->second : node_named(network_, name, "result's node");
  }

  EdgeId edge_in(const Json& json) const {
    require_walk(json.is_number_integer() && json.get<std::uint64_t>() < network_.edges.size());
    return json.get<EdgeId>();
  }

  Arc leaving(NodeId node, EdgeId edge) const {
    const Arc arc = network_.edges[edge].from == node ? Arc::along(edge) : Arc::against(edge);
    require_walk(network_.tail(arc) == node);
    return arc;
  }

  void turn_loops(const Json& places, Walk& walk) const {
    for (const Json& place : places) {
      const auto step = place.get<std::size_t>();
      require_walk(step < walk.arcs.size() && is_loop_with_two_ways(network_, walk.arcs[step].edge()));
      walk.arcs[step] = Arc::against(walk.arcs[step].edge());
    }
  }

  /// For a walk from before `reversed_loops`, or one that a person wrote. A solver takes the cheaper way.
  void take_loops_cheaply(Walk& walk) const {
    const std::optional<double> alpha = request_.get(kAlpha);
    const auto weight = [&](Arc arc) {
      return alpha ? network_.weight(arc).inverse(*alpha) : network_.weight(arc).expected();
    };
    for (Arc& arc : walk.arcs) {
      if (is_loop_with_two_ways(network_, arc.edge()) && weight(arc.flipped()) < weight(arc))
        arc = arc.flipped();
    }
  }

  void begin_object(Key key) override { open_.push_back({&next(key)}); }

  std::size_t begin_list(Key key, std::size_t) override {
    open_.push_back({&next(key)});
    return open_.back().json->size();
  }

  void end() override { open_.pop_back(); }

  const Network& network_;
  const Request& request_;
  std::vector<Open> open_;
  std::unordered_map<std::string_view, NodeId> nodes_;
};

}  // namespace

Json result_json(const Network& network, std::string_view verb, const Solution& solution) {
  Json json = {{"format", kResultFormat}, {"verb", verb}};
  JsonWriter writer(network, json);
  const_cast<Solution&>(solution).all_fields(writer);
  return json;
}

std::unique_ptr<Solution> solution_from_json(const Network& network, const Request& request,
                                             const Json& json) {
  std::unique_ptr<Solution> solution = request.problem().blank_solution();
  read_result(network, request, json, [&](Fields& field) { solution->all_fields(field); });
  return solution;
}

void read_result(const Network& network, const Request& request, const Json& json,
                 const std::function<void(Fields&)>& read) {
  try {
    JsonReader reader(network, request, json);
    read(reader);
  } catch (const Json::exception&) {
    throw not_a_result(request.verb());
  }
}

}  // namespace arcwalk
