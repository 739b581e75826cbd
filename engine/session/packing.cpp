#include "session/packing.hpp"

#include "documents/options.hpp"

namespace arcwalk::session {
namespace {

void pack_weight(Packer& out, const Weight& weight) {
  out.value(weight.kind());
  if (weight.kind() == Weight::Kind::crisp) return out.value(weight.parameters()[0]);
  if (weight.kind() == Weight::Kind::empirical) return out.values(weight.points());
  out.value(weight.parameters());
}

Weight unpack_weight(Unpacker& in) {
  const auto kind = in.value<Weight::Kind>();
  if (kind == Weight::Kind::crisp) return Weight::crisp(in.value<double>());
  if (kind == Weight::Kind::empirical) return Weight::empirical(in.values<Belief>());
  const auto [a, b, c] = in.value<std::array<double, 3>>();
  if (kind == Weight::Kind::interval) return Weight::interval(a, b);
  if (kind == Weight::Kind::linear) return Weight::linear(a, b);
  if (kind == Weight::Kind::normal) return Weight::normal(a, b);
  if (kind == Weight::Kind::lognormal) return Weight::lognormal(a, b);
  return Weight::zigzag(a, b, c);
}

template <Flat T>
void pack_optional(Packer& out, const std::optional<T>& item) {
  out.value(item.has_value());
  if (item) out.value(*item);
}

template <Flat T>
std::optional<T> unpack_optional(Unpacker& in) {
  if (!in.value<bool>()) return std::nullopt;
  return in.value<T>();
}

void pack_edge(Packer& out, const Edge& edge) {
  out.value(edge.from);
  out.value(edge.to);
  pack_weight(out, edge.weight);
  out.value(edge.oneway);
  out.value(edge.service);
  out.value(edge.line);
  const EdgeDetails& details = edge.details();
  const bool detailed = details != EdgeDetails{};
  out.value(detailed);
  if (!detailed) return;
  out.text(details.name);
  out.value(details.reverse_weight.has_value());
  if (details.reverse_weight) pack_weight(out, *details.reverse_weight);
  pack_optional(out, details.chance);
  pack_optional(out, details.reliability);
  out.values<Point>(details.shape);
  out.texts(details.attributes);
}

void unpack_edge(Unpacker& in, Edge& edge) {
  edge.from = in.value<NodeId>();
  edge.to = in.value<NodeId>();
  edge.weight = unpack_weight(in);
  edge.oneway = in.value<bool>();
  edge.service = in.value<Service>();
  edge.line = in.value<std::uint32_t>();
  if (!in.value<bool>()) return;
  EdgeDetails& details = edge.edit_details();
  details.name = in.text();
  if (in.value<bool>()) details.reverse_weight = unpack_weight(in);
  details.chance = unpack_optional<double>(in);
  details.reliability = unpack_optional<Interval>(in);
  details.shape = in.values<Point>();
  details.attributes = in.texts();
}

void pack_findings(Packer& out, const Findings& found) {
  out.texts(found.layers);
  for (const std::string* text :
       {&found.layer, &found.coordinates, &found.weight_column, &found.oneway_column})
    out.text(*text);
  for (const bool flag : {found.is_joined, found.doubts_weights, found.twins_merged}) out.value(flag);
  for (const Spots* spots : {&found.gaps, &found.crossings}) {
    out.count(spots->count);
    out.values<Point>(spots->places);
  }
  out.value(found.weighing);
  out.value(found.closing_snap);
  out.values<EdgeId>(found.twins);
}

Findings unpack_findings(Unpacker& in) {
  Findings found;
  found.layers = in.texts();
  for (std::string* text : {&found.layer, &found.coordinates, &found.weight_column, &found.oneway_column})
    *text = in.text();
  for (bool* flag : {&found.is_joined, &found.doubts_weights, &found.twins_merged}) *flag = in.value<bool>();
  for (Spots* spots : {&found.gaps, &found.crossings}) *spots = {in.count(), in.values<Point>()};
  found.weighing = in.value<Weighing>();
  found.closing_snap = in.value<double>();
  found.twins = in.values<EdgeId>();
  return found;
}

void pack_value(Packer& out, bool value) { out.value(value); }
void pack_value(Packer& out, double value) { out.value(value); }
void pack_value(Packer& out, const std::string& value) { out.text(value); }
void pack_value(Packer& out, const File& value) { out.file(value); }
void pack_value(Packer& out, const std::vector<double>& value) { out.values<double>(value); }
void pack_value(Packer& out, const std::vector<std::string>& value) { out.texts(value); }

OptionValue unpack_value(Unpacker& in, ValueType type) {
  switch (type) {
    case ValueType::flag:
      return in.value<bool>();
    case ValueType::number:
      return in.value<double>();
    case ValueType::text:
      return in.text();
    case ValueType::file:
      return in.file();
    case ValueType::numbers:
      return in.values<double>();
    case ValueType::texts:
      break;
  }
  return in.texts();
}

}  // namespace

void Packer::texts(std::span<const std::string> items) {
  count(items.size());
  for (const std::string& item : items) text(item);
}

std::vector<std::string> Unpacker::texts() {
  std::vector<std::string> items(count());
  for (std::string& item : items) item = take(count());
  return items;
}

void Packer::file(const File& item) {
  text(item.name);
  text(item.bytes);
}

File Unpacker::file() { return {text(), text()}; }

void Packer::options(const GivenOptions& given) {
  count(given.size());
  for (const GivenOption& one : given) {
    text(one.option->name);
    std::visit([&](const auto& content) { pack_value(*this, content); }, one.value);
  }
}

GivenOptions Unpacker::options() {
  GivenOptions given(count());
  for (GivenOption& one : given) {
    one.option = &option_named(text());
    one.value = unpack_value(*this, one.option->type);
  }
  return given;
}

void Packer::edges(std::span<const Edge> items) {
  count(items.size());
  for (const Edge& edge : items) pack_edge(*this, edge);
}

void Unpacker::append_edges(std::vector<Edge>& items) {
  for (std::size_t left = count(); left > 0; --left) unpack_edge(*this, items.emplace_back());
}

void Packer::all_but_edges(const Network& item) {
  text(item.source);
  count(item.nodes.size());
  for (const Node& node : item.nodes) {
    text(node.name);
    pack_optional(*this, node.position);
    value(node.is_barrier);
  }
  count(item.edges.size());
  texts(item.attribute_names);
  count(item.turn_restrictions.size());
  for (const TurnRestriction& restriction : item.turn_restrictions) {
    values<EdgeId>(restriction.edges);
    value(restriction.via);
    value(restriction.only);
  }
  value(item.geographic);
  value(item.is_map);
  value(item.keeps_left);
  value(item.unit);
  pack_findings(*this, item.findings);
  text(item.credit);
  texts(item.notes);
}

Network Unpacker::all_but_edges() {
  Network item;
  item.source = text();
  item.nodes.resize(count());
  for (Node& node : item.nodes) {
    node.name = take(count());
    node.position = unpack_optional<Point>(*this);
    node.is_barrier = value<bool>();
  }
  item.edges.reserve(count());
  item.attribute_names = texts();
  item.turn_restrictions.resize(count());
  for (TurnRestriction& restriction : item.turn_restrictions) {
    restriction.edges = values<EdgeId>();
    restriction.via = value<NodeId>();
    restriction.only = value<bool>();
  }
  item.geographic = value<bool>();
  item.is_map = value<bool>();
  item.keeps_left = value<bool>();
  item.unit = value<Unit>();
  item.findings = unpack_findings(*this);
  item.credit = text();
  item.notes = texts();
  return item;
}

std::string_view Unpacker::take(std::size_t size) {
  if (size > rest_.size()) throw Error(ErrorCode::internal, "A message from the engine was cut short.");
  const std::string_view taken(rest_.data(), size);
  rest_.remove_prefix(size);
  return taken;
}

}  // namespace arcwalk::session
