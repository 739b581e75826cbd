#pragma once

// What embed_assets.py builds into the program.

#include <span>
#include <string_view>

namespace arcwalk::ui::assets {

extern const std::string_view kRegularFont;
extern const std::string_view kStrongFont;
extern const std::string_view kIconFont;
/// The characters of those fonts, as Dear ImGui's glyph ranges.
extern const unsigned short kTextRanges[];
extern const unsigned short kIconRanges[];

struct Example {
  std::string_view name;
  std::string_view bytes;
};
/// The files of examples/.
extern const std::span<const Example> kExamples;

}  // namespace arcwalk::ui::assets
