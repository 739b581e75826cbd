#include "io/node_index.hpp"

#include <unordered_map>

#include "io/limits.hpp"
#include "io/number_cell.hpp"
#include "io/strings.hpp"
#include "io/unicode.hpp"

namespace arcwalk::io {
namespace {

constexpr std::size_t kFirstSize = 64;

std::uint32_t hash_of(std::string_view name) {
  const std::hash<std::string_view> hash;
  return is_ascii(name) ? hash(name) : hash(composed(name));
}

bool same_name(std::string_view a, std::string_view b) { return a == b || composed(a) == composed(b); }

std::string loose_spelling(std::string_view name) {
  std::string loose = lower_case(narrowed(name));
  if (loose.ends_with(".0")) loose.pop_back();
  if (loose.ends_with('.')) loose.pop_back();
  const std::optional<std::int64_t> number = plain_integer(loose);
  return number ? std::to_string(*number) : loose;
}

}  // namespace

NodeIndex::NodeIndex(std::vector<Node>& nodes) : nodes_(nodes), slots_(kFirstSize) {
  while (slots_.size() < 2 * nodes.size()) grow();
  for (NodeId node = 0; node < nodes.size(); ++node) {
    const std::uint32_t hash = hash_of(nodes[node].name);
    slots_[slot_for(nodes[node].name, hash)] = {hash, node};
  }
}

NodeId NodeIndex::find(std::string_view name) const {
  name = trimmed(name);
  return slots_[slot_for(name, hash_of(name))].node;
}

NodeId NodeIndex::find_or_add(std::string_view name) {
  name = trimmed(name);
  check_limit(kNameBytes, name.size());
  if (2 * nodes_.size() >= slots_.size()) grow();
  const std::uint32_t hash = hash_of(name);
  Slot& slot = slots_[slot_for(name, hash)];
  if (slot.node == kNoNode) {
    check_limit(kNodes, nodes_.size() + 1);
    slot = {hash, static_cast<NodeId>(nodes_.size())};
    nodes_.push_back({std::string(name)});
  }
  return slot.node;
}

std::size_t NodeIndex::slot_for(std::string_view name, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
    const Slot slot = slots_[at];
    if (slot.node == kNoNode || (slot.hash == hash && same_name(nodes_[slot.node].name, name))) return at;
  }
}

void NodeIndex::grow() {
  std::vector<Slot> larger(2 * slots_.size());
  const std::size_t mask = larger.size() - 1;
  for (const Slot slot : slots_) {
    if (slot.node == kNoNode) continue;
    std::size_t at = slot.hash & mask;
    while (larger[at].node != kNoNode) at = (at + 1) & mask;
    larger[at] = slot;
  }
  slots_ = std::move(larger);
}

void note_lookalike_names(Network& network) {
  constexpr std::size_t kMostTypedByHand = 20'000;
  if (network.nodes.size() > kMostTypedByHand) return;
  std::unordered_map<std::string, std::string_view> first_spelling;
  for (const Node& node : network.nodes) {
    const auto found = first_spelling.emplace(loose_spelling(node.name), node.name);
    if (found.second) continue;
    network.notes.push_back(in_quotes(found.first->second) + " and " + in_quotes(node.name) +
                            " are two nodes. If they are meant as one, spell them alike.");
    return;
  }
}

}  // namespace arcwalk::io
