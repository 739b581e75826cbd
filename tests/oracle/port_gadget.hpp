#pragma once

// The textbook minimum T-join, by LEMON's perfect matching: the tests' oracle and the benchmark's
// baseline. It shares no code with the engine, and is C++17 as LEMON needs.

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace arcwalk::test {

/// Each edge has a port at either end, and is in the join when its two ports are matched to each other.
/// A node's other ports match among themselves at no cost, which they can exactly when the node's degree
/// in the join has the right parity.
class PortGadget {
 public:
  struct Edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    std::int64_t cost = 0;
  };

  PortGadget(std::uint32_t node_count, const std::vector<Edge>& edges,
             const std::vector<std::uint32_t>& terminals);
  ~PortGadget();

  /// The cost of the cheapest join, or nothing when there is none.
  std::optional<std::int64_t> match() const;

 private:
  struct Ports;
  std::unique_ptr<Ports> ports_;
};

}  // namespace arcwalk::test
