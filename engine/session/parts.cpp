#include "session/parts.hpp"

#include <algorithm>
#include <utility>

#include "session/packing.hpp"

namespace arcwalk::session {
namespace {

/// In the place of a reply's kind.
enum class Part : std::uint32_t { nodes = 1000, edges };

constexpr std::size_t kEdgesInPart = 10'000;

}  // namespace

void send_in_parts(const Network& network, const std::function<void(std::string)>& send) {
  Packer first;
  first.value(Part::nodes);
  first.all_but_edges(network);
  send(first.finish());
  for (std::span<const Edge> rest = network.edges; !rest.empty();) {
    const std::size_t count = std::min(rest.size(), kEdgesInPart);
    Packer part;
    part.value(Part::edges);
    part.edges(rest.first(count));
    send(part.finish());
    rest = rest.subspan(count);
  }
}

std::optional<Reply> Receiver::take(std::string_view message) {
  Unpacker in(message);
  const auto part = in.value<Part>();
  if (part == Part::nodes) {
    arriving_ = in.all_but_edges();
    return std::nullopt;
  }
  if (part == Part::edges) {
    in.append_edges(arriving_.edges);
    return std::nullopt;
  }
  Reply reply = unpack_reply(message);
  if (auto* opened = std::get_if<Opened>(&reply)) {
    opened->network = std::make_shared<const Network>(std::exchange(arriving_, {}));
  }
  return reply;
}

}  // namespace arcwalk::session
