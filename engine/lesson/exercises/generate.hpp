#pragma once

#include "lesson/exercises/exercise.hpp"

namespace arcwalk::lesson {

inline constexpr int kLevels = 3;

/// What sets a level apart, in a few words.
std::string_view level_words(Kind kind, int level);

/// Draws networks until one has something to notice (`point_of`) and round answers. `level` is from 1 to
/// kLevels. The same kind, level and seed give the same exercise on every platform.
Exercise generate(Kind kind, int level, std::uint32_t seed, const Solver& solve);

}  // namespace arcwalk::lesson
