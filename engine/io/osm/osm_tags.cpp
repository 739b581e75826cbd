#include "io/osm/osm_tags.hpp"

#include <algorithm>
#include <array>

#include "io/text/strings.hpp"
#include "model/error.hpp"
#include "model/wording.hpp"

namespace arcwalk::io {
namespace {

/// The access keys that speak of a profile, the most specific first. Plain `access` comes after them.
std::span<const std::string_view> modes_of(Profile profile) {
  static constexpr std::array<std::string_view, 1> kFoot{"foot"};
  static constexpr std::array<std::string_view, 2> kBicycle{"bicycle", "vehicle"};
  static constexpr std::array<std::string_view, 3> kCar{"motorcar", "motor_vehicle", "vehicle"};
  if (profile == Profile::walk) return kFoot;
  if (profile == Profile::bike) return kBicycle;
  return kCar;
}

bool is_motorway(std::string_view highway) { return highway == "motorway" || highway == "motorway_link"; }

/// Whether a class of way is open to a profile unless its tags say otherwise. Nothing when it is no
/// street at all, as a proposed road, a platform or a raceway is not.
std::optional<bool> open_by_default(std::string_view highway, Profile profile) {
  if (is_motorway(highway)) return profile == Profile::drive;
  if (is_one_of(highway, {"residential", "service", "unclassified", "living_street", "road", "tertiary",
                          "tertiary_link", "secondary", "secondary_link", "primary", "primary_link", "trunk",
                          "trunk_link"})) {
    return true;
  }
  if (is_one_of(highway, {"path", "track"})) return profile != Profile::drive;
  if (is_one_of(highway, {"footway", "pedestrian", "steps", "corridor", "elevator"}))
    return profile == Profile::walk;
  if (highway == "cycleway") return profile == Profile::bike;
  if (is_one_of(highway, {"bridleway", "busway"})) return false;
  return std::nullopt;
}

bool lets_public_through(std::string_view value) {
  return is_one_of(value, {"yes", "designated", "permissive", "destination", "official"});
}

bool keeps_public_out(std::string_view value) {
  return is_one_of(value, {"no", "private", "agricultural", "forestry", "military", "emergency", "customers",
                           "delivery", "permit", "restricted", "residents"});
}

bool admits_only_transit(std::string_view value) { return is_one_of(value, {"psv", "bus", "taxi"}); }

/// Whether a way's access value lets the public through; nothing for an empty or unknown one.
std::optional<bool> grants(std::string_view value, Profile profile) {
  if (value.empty()) return std::nullopt;
  std::optional<bool> granted;
  for (const std::string_view part : split(value, ";")) {
    if (lets_public_through(part) || is_one_of(part, {"optional_sidepath", "discouraged"})) return true;
    // A street for buses only has pavements like any other.
    if (keeps_public_out(part) || is_one_of(part, {"use_sidepath", "dismount"}) ||
        (admits_only_transit(part) && profile != Profile::walk))
      granted = false;
  }
  return granted;
}

/// True when the ground itself stops a profile, whatever the access tags say.
bool is_impassable(Tags tags, Profile profile) {
  if (tag_value(tags, "impassable") == "yes" || tag_value(tags, "status") == "impassable") return true;
  if (profile != Profile::walk && tag_value(tags, "smoothness") == "impassable") return true;
  return profile == Profile::drive &&
         is_one_of(tag_value(tags, "highway"), {"steps", "corridor", "elevator"});
}

/// Whether a kind of barrier stops a profile when no access tag speaks of it.
bool stops_by_default(std::string_view barrier, Profile profile) {
  if (is_one_of(barrier, {"wall", "fence", "hedge", "retaining_wall", "city_wall", "ditch"})) return true;
  if (profile == Profile::walk) return false;
  if (is_one_of(barrier, {"stile", "kissing_gate", "turnstile", "full-height_turnstile"})) return true;
  return profile == Profile::drive &&
         is_one_of(barrier, {"bollard", "block", "chain", "cycle_barrier", "motorcycle_barrier", "bus_trap",
                             "sump_buster", "tank_trap", "jersey_barrier", "planter", "log", "debris",
                             "horse_stile", "wicket_gate", "guard_rail"});
}

/// Whether a barrier's access value lets the public through; nothing for an empty or unknown one.
std::optional<bool> opens_barrier(std::string_view value) {
  const std::vector<std::string_view> parts = split(value, ";");
  if (std::any_of(parts.begin(), parts.end(), lets_public_through)) return true;
  const auto shuts = [](std::string_view part) {
    return keeps_public_out(part) || admits_only_transit(part);
  };
  return std::any_of(parts.begin(), parts.end(), shuts) ? std::optional(false) : std::nullopt;
}

/// `direction` is ":forward" or ":backward".
bool has_access(Tags tags, Profile profile, std::string_view direction, bool by_default) {
  const auto said_of = [&](std::string_view key) {
    const std::optional<bool> directed = grants(tag_value(tags, key, direction), profile);
    return directed ? directed : grants(tag_value(tags, key), profile);
  };
  for (const std::string_view mode : modes_of(profile)) {
    if (const std::optional<bool> granted = said_of(mode)) return *granted;
  }
  // A general access tag can close a way, but does not open a footway to cars.
  return by_default && said_of("access").value_or(true);
}

std::optional<Passage> oneway_value(std::string_view value) {
  if (is_one_of(value, {"yes", "true", "1"})) return Passage{true, false};
  if (is_one_of(value, {"-1", "reverse"})) return Passage{false, true};
  if (is_one_of(value, {"no", "false", "0", "alternating"})) return Passage{true, true};
  // Its direction changes through the day, so no fixed route can count on either.
  if (value == "reversible") return Passage{false, false};
  return std::nullopt;
}

bool has_contraflow_cycling(Tags tags, Passage traffic) {
  const std::array<std::string_view, 4> keys{"cycleway", "cycleway:left", "cycleway:right", "cycleway:both"};
  return std::any_of(keys.begin(), keys.end(), [&](std::string_view key) {
    const std::optional<Passage> lane = oneway_value(tag_value(tags, key, ":oneway"));
    return tag_value(tags, key).starts_with("opposite") || (lane && lane->is_open() && *lane != traffic);
  });
}

Passage directions_of(Tags tags, Profile profile) {
  for (const std::string_view mode : modes_of(profile)) {
    if (const std::optional<Passage> own = oneway_value(tag_value(tags, "oneway:", mode))) return *own;
  }
  const std::string_view conveying = tag_value(tags, "conveying");
  if (is_one_of(conveying, {"forward", "backward"})) return {conveying == "forward", conveying == "backward"};
  // Otherwise `oneway` is for vehicles.
  if (profile == Profile::walk && conveying != "yes") return {true, true};
  const bool implied = is_one_of(tag_value(tags, "junction"), {"roundabout", "circular"}) ||
                       tag_value(tags, "highway") == "motorway";
  const Passage traffic = oneway_value(tag_value(tags, "oneway")).value_or(Passage{true, !implied});
  if (profile != Profile::bike) return traffic;
  if (has_contraflow_cycling(tags, traffic)) return {true, true};
  return {traffic.forward, traffic.backward || grants(tag_value(tags, "bicycle:backward"), profile) == true};
}

}  // namespace

Profile profile_named(const std::optional<std::string>& name) {
  if (!name || name == "walk") return Profile::walk;
  if (name == "bike") return Profile::bike;
  if (name == "drive") return Profile::drive;
  if (name == "any") return Profile::any;
  throw Error(ErrorCode::bad_usage,
              "--profile takes walk, bike, drive or any, not " + in_quotes(*name) + ".");
}

std::string_view tag_value(Tags tags, std::string_view key, std::string_view suffix) {
  for (const Tag& tag : tags) {
    if (tag.key.size() == key.size() + suffix.size() && tag.key.starts_with(key) &&
        tag.key.ends_with(suffix)) {
      return tag.value;
    }
  }
  return {};
}

Passage passage_of(Tags tags, Profile profile) {
  const std::string_view highway = tag_value(tags, "highway");
  if (highway.empty()) return {};
  if (profile == Profile::any) return {true, true};
  const std::optional<bool> by_class = open_by_default(highway, profile);
  if (!by_class || is_impassable(tags, profile)) return {};
  // An area's way is its outline, not a street along it.
  if (tag_value(tags, "area") == "yes" && !is_link_only(tags, profile)) return {};
  const bool by_default =
      *by_class && (profile == Profile::drive ? tag_value(tags, "service") != "emergency_access"
                                              : tag_value(tags, "motorroad") != "yes");
  const Passage directions = directions_of(tags, profile);
  return {directions.forward && has_access(tags, profile, ":forward", by_default),
          directions.backward && has_access(tags, profile, ":backward", by_default)};
}

std::string_view use_of(Tags tags) {
  if (tag_value(tags, "area") == "yes" || tag_value(tags, "type") == "multipolygon") return "square";
  const std::string_view highway = tag_value(tags, "highway");
  if (highway == "crossing") return highway;
  if (!highway.empty() && !is_one_of(highway, {"footway", "cycleway", "path", "steps", "service"})) return "";
  for (const std::string_view key : {"footway", "cycleway", "path", "service"}) {
    const std::string_view value = tag_value(tags, key);
    if (is_side_use(value)) return value;
    if (is_one_of(value, {"traffic_island", "link"})) return "crossing";
    if (is_one_of(value, {"drive-through", "access_aisle"}))
      return value == "access_aisle" ? "parking_aisle" : "driveway";
  }
  return "";
}

bool is_side_use(std::string_view use) {
  return is_one_of(use, {"sidewalk", "crossing", "driveway", "parking_aisle"});
}

bool is_link_only(Tags tags, Profile profile) {
  return (profile == Profile::walk || profile == Profile::bike) && use_of(tags) == "square" &&
         is_one_of(tag_value(tags, "highway"), {"pedestrian", "footway"});
}

bool is_barrier_to(Tags tags, Profile profile) {
  const std::string_view barrier = tag_value(tags, "barrier");
  if (profile == Profile::any || barrier.empty() || barrier == "no") return false;
  if (tag_value(tags, "locked") == "yes") return true;
  for (const std::string_view mode : modes_of(profile)) {
    if (const std::optional<bool> opens = opens_barrier(tag_value(tags, mode))) return !*opens;
  }
  if (const std::optional<bool> opens = opens_barrier(tag_value(tags, "access"))) return !*opens;
  return stops_by_default(barrier, profile) && tag_value(tags, "bollard") != "rising";
}

bool varies_with_time(Tags tags, Profile profile) {
  if (profile == Profile::any) return false;
  const std::span<const std::string_view> modes = modes_of(profile);
  return std::any_of(tags.begin(), tags.end(), [&](const Tag& tag) {
    if (is_one_of(tag.key, {"seasonal", "winter_road", "ice_road", "opening_hours"}))
      return !is_one_of(tag.value, {"", "no", "24/7"});
    if (!tag.key.ends_with(":conditional")) return false;
    // Such as motor_vehicle:forward:conditional, or oneway:bicycle:conditional.
    std::vector<std::string_view> parts = split(tag.key, ":");
    std::erase_if(parts, [](std::string_view part) {
      return is_one_of(part, {"conditional", "forward", "backward"});
    });
    if (parts.empty() || parts.size() > 2) return false;
    const bool is_of_mode = std::find(modes.begin(), modes.end(), parts.back()) != modes.end();
    if (is_one_of(parts.front(), {"oneway", "restriction"}))
      return parts.size() == 1 ? profile != Profile::walk : is_of_mode;
    return parts.size() == 1 && (is_of_mode || is_one_of(parts.front(), {"access", "locked"}));
  });
}

bool bears_on_passage(std::string_view key) {
  return is_one_of(key.substr(0, key.find(':')),
                   {"highway", "area", "motorroad", "junction", "oneway", "access", "foot", "bicycle",
                    "cycleway", "vehicle", "motor_vehicle", "motorcar", "service", "footway", "path",
                    "conveying", "smoothness", "impassable", "status"});
}

TurnRule turn_rule_of(Tags tags, Profile profile) {
  const std::string_view type = tag_value(tags, "type");
  if (profile == Profile::any || !type.starts_with("restriction")) return TurnRule::none;
  const std::vector<std::string_view> excepted = split(tag_value(tags, "except"), ";");
  bool general_applies = profile != Profile::walk && type == "restriction";
  std::string_view rule;
  for (const std::string_view mode : modes_of(profile)) {
    if (rule.empty()) rule = tag_value(tags, "restriction:", mode);
    if (type == "restriction:" + std::string(mode)) general_applies = true;
    if (std::find(excepted.begin(), excepted.end(), mode) != excepted.end()) return TurnRule::none;
  }
  if (rule.empty() && general_applies) rule = tag_value(tags, "restriction");
  if (rule.ends_with("_on_red") || is_one_of(rule, {"none", "give_way", "stop"})) return TurnRule::none;
  if (rule.starts_with("only_")) return TurnRule::only;
  if (rule.starts_with("no_")) return rule == "no_u_turn" ? TurnRule::no_u_turn : TurnRule::forbidden;
  // One that says nothing to this profile is sound if it speaks to another, or of certain times.
  const auto is_a_rule = [](const Tag& tag) { return tag.key.starts_with("restriction:"); };
  const bool is_for_others =
      rule.empty() && (!general_applies || std::any_of(tags.begin(), tags.end(), is_a_rule));
  return is_for_others ? TurnRule::none : TurnRule::unknown;
}

}  // namespace arcwalk::io
