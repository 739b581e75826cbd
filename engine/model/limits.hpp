#pragma once

// The most that a reader takes on. Each limit lies above a large city, and is checked before the
// memory that it guards is spent. docs/limits.md states them for users.

#include <cstdint>
#include <string_view>

namespace arcwalk {

struct Limit {
  std::uint64_t most;
  /// What is counted, in the plural.
  std::string_view things;
  /// The way out.
  std::string_view advice;
};

inline constexpr std::string_view kCutItDown = "Cut out the area that you need.";
inline constexpr std::string_view kLikelyDamaged = "No network needs that: check that the file is whole.";

inline constexpr Limit kFileBytes{500'000'000, "bytes", kCutItDown};
inline constexpr Limit kUnpackedBytes{500'000'000, "bytes once unpacked", kCutItDown};
inline constexpr Limit kEdges{5'000'000, "edges", kCutItDown};
inline constexpr Limit kNodes{10'000'000, "nodes", kCutItDown};
inline constexpr Limit kMapPoints{30'000'000, "map points", kCutItDown};
/// XML elements and attributes, or JSON values.
inline constexpr Limit kValues{40'000'000, "values", kCutItDown};
/// Over all edges. A long value counts once more for every 32 bytes.
inline constexpr Limit kCarriedValues{20'000'000, "values carried along with the edges",
                                      "Remove the columns that you do not need."};
inline constexpr Limit kRestrictedEdges{20'000'000, "edges named by turn restrictions", kLikelyDamaged};
/// Pairs of an edge in and an edge out, over the junctions at which some turn is banned or priced.
inline constexpr Limit kTurns{20'000'000, "turns to choose from",
                              "Split the nodes at which thousands of edges meet, or use fewer turn rules."};
inline constexpr Limit kColumns{2'000, "columns or keys in one record", kLikelyDamaged};
inline constexpr Limit kArchivedFiles{20'000, "files in an archive, or layers",
                                      "Leave out those that you do not need."};
inline constexpr Limit kArchiveDepth{2, "archives inside each other", "Unpack it, and open what it holds."};
inline constexpr Limit kNesting{64, "levels of nesting", kLikelyDamaged};
inline constexpr Limit kNameLength{1'000, "characters in one name",
                                   "Shorten it, or look for a stray quote mark."};

/// Maps and tables shrink 5 to 20 times when packed, and bombs 1,000 times.
inline constexpr std::uint64_t kMostPackingRatio = 100;
/// Up to this size, any ratio passes.
inline constexpr std::uint64_t kHarmlessBytes = 32'000'000;

/// How far a packed file of this size may unpack.
Limit unpacking_limit(std::uint64_t packed_bytes);

/// Throws too_large, without a place.
[[noreturn]] void refuse_as_past(const Limit& limit);

inline void check_limit(const Limit& limit, std::uint64_t count) {
  if (count > limit.most) refuse_as_past(limit);
}

/// Counts characters of UTF-8 and not bytes, since a writer may put a longer one for a control character.
void check_name(std::string_view name);

}  // namespace arcwalk
