#pragma once

#include <string>

namespace arcwalk {

/// A file in memory. The engine never touches a disk: the front ends do.
struct File {
  /// For messages, and for choosing a format when writing. Readers go by content.
  std::string name;
  std::string bytes;

  bool operator==(const File&) const = default;
};

}  // namespace arcwalk
