#pragma once

#include <string>

namespace arcwalk {

/// A file in memory.
struct File {
  /// For messages, and for choosing a format when writing. Readers go by content.
  std::string name;
  std::string bytes;

  bool operator==(const File&) const = default;
};

}  // namespace arcwalk
