#pragma once

// Short ways to read a text and to say what came of it.

#include <string>

#include "io/read.hpp"

namespace arcwalk::test {

inline Network read(const std::string& bytes, const io::ReadOptions& options = {}) {
  Progress progress;
  return io::read_network({"in", bytes}, options, progress);
}

/// The edges as "a-b 4; b>c 2 optional; c-d 1/3", where > is one-way and /3 the weight back.
inline std::string edges_of(const Network& network) {
  std::string text;
  for (const Edge& edge : network.edges) {
    text.append(text.empty() ? "" : "; ")
        .append(network.nodes[edge.from].name)
        .append(edge.oneway ? ">" : "-");
    text.append(network.nodes[edge.to].name).append(" ");
    text += edge.weight.is_certain() ? short_number(edge.weight.expected(), 3) : to_string(edge.weight);
    if (edge.details().reverse_weight) text.append("/").append(to_string(*edge.details().reverse_weight));
    if (edge.service != Service::required) text += edge.service == Service::closed ? " closed" : " optional";
  }
  return text;
}

inline std::string edges_in(const std::string& bytes, const io::ReadOptions& options = {}) {
  return edges_of(read(bytes, options));
}

inline bool holds(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

inline bool has_note(const Network& network, const std::string& words) {
  return holds(list_of(network.notes), words);
}

inline std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

}  // namespace arcwalk::test
