#pragma once

// Who may use a way, and in which direction, by OpenStreetMap's tagging rules and worldwide defaults.

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace arcwalk::io {

enum class Profile : std::uint8_t { walk, bike, drive, any };

/// The profile with this name, or walk for none. Throws bad_usage for an unknown name.
Profile profile_named(const std::optional<std::string>& name);

struct Tag {
  std::string_view key;
  std::string_view value;
};
using Tags = std::span<const Tag>;

/// The value of the tag whose key is `key` followed by `suffix`; empty when there is none.
std::string_view tag_value(Tags tags, std::string_view key, std::string_view suffix = "");

/// Forward is the direction in which the way is drawn.
struct Passage {
  bool forward = false;
  bool backward = false;

  bool is_open() const { return forward || backward; }
  bool operator==(const Passage&) const = default;
};

/// The directions in which a way is open to a profile. `any` takes every highway, both ways.
Passage passage_of(Tags tags, Profile profile);

/// What a way is used as, where that is not a street: "sidewalk", "crossing", "driveway", "parking_aisle", or
/// "square" for the rim of an area. Otherwise it is empty.
std::string_view use_of(Tags tags);
/// True for the uses that `--cover streets` makes optional.
bool is_side_use(std::string_view use);
/// True for the rim of a square. People cross a square as they like, so its rim only links its streets.
bool is_link_only(Tags tags, Profile profile);

/// True when a node with these tags stops a profile. A gate is open unless its tags say otherwise.
bool is_barrier_to(Tags tags, Profile profile);

/// True when the tags of a way, a barrier or a restriction say that it binds a profile only at certain times.
bool varies_with_time(Tags tags, Profile profile);

/// True for each key that `passage_of` or `use_of` may look at.
bool bears_on_passage(std::string_view key);

enum class TurnRule : std::uint8_t { none, forbidden, no_u_turn, only, unknown };

/// What a relation with these tags asks of a profile.
TurnRule turn_rule_of(Tags tags, Profile profile);

}  // namespace arcwalk::io
