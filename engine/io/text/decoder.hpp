#pragma once

// The system's decoder of code pages. Its tables are large, so the page starts with the browser's own in its
// place: see web/light_engine.hpp.

#include <string>
#include <string_view>

namespace arcwalk::io {

struct Decoded {
  /// As UTF-8, up to the first byte that the encoding does not have.
  std::string text;
  bool is_whole = true;
};

/// The encoding has its name in iconv.
bool can_decode(const std::string& encoding);
/// Only for an encoding that `can_decode`.
Decoded decode(std::string_view bytes, const std::string& encoding);

}  // namespace arcwalk::io
