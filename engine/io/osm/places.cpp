#include "io/osm/places.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <cmath>

#include "io/text/json_text.hpp"
#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

constexpr double kMostSquareKilometres = 1000;
constexpr int kMetresAroundPoint = 1500;
/// Overpass numbers the area of a relation by adding this to its id.
constexpr std::uint64_t kRelationAreas = 3'600'000'000;

std::string percent_encoded(std::string_view text) {
  std::string encoded;
  for (const unsigned char byte : text) {
    const bool plain = byte < 0x80 && (std::isalnum(byte) != 0 || byte == '-' || byte == '.' || byte == '_');
    encoded += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  }
  return encoded;
}

Place place_of(const Json& json) {
  const Json& box = member(json, "boundingbox");
  const auto side = [&](std::size_t i) {
    return number_of(box.is_array() && box.size() == 4 ? box[i] : box, "boundingbox");
  };
  const std::string_view type = text_of(member(json, "osm_type"));
  const std::string_view category = text_of(member(json, "category"));
  const std::string_view kind = text_of(member(json, "addresstype"));
  const Json& id = member(json, "osm_id");
  const bool has_boundary =
      type == "relation" && (category == "boundary" || category == "place") && id.is_number_unsigned();
  return {std::string(text_of(member(json, "display_name"))),
          std::string(kind.empty() ? text_of(member(json, "type")) : kind),
          {number_of(member(json, "lon"), "lon"), number_of(member(json, "lat"), "lat")},
          {side(0), side(1)},
          {side(2), side(3)},
          type == "node",
          has_boundary ? id.get<std::uint64_t>() : 0};
}

void check_size(const Place& place) {
  const double middle = place.latitudes.midpoint();
  const double across =
      haversine_metres({0, middle}, {1, middle}) * (place.longitudes.high - place.longitudes.low);
  const double square_kilometres =
      across * haversine_metres({0, place.latitudes.low}, {0, place.latitudes.high}) / 1e6;
  if (std::abs(square_kilometres) <= kMostSquareKilometres) return;
  throw Error(ErrorCode::too_large,
              fmt::format("{} spans {} km², and a shared server is asked for {} km² at most. Search for a "
                          "district of it, or open an "
                          "extract as an .osm.pbf file.",
                          in_quotes(place.name), short_number(square_kilometres, 0), kMostSquareKilometres));
}

std::string ways_of(const Place& place) {
  if (place.is_point)
    return fmt::format("way[highway](around:{},{:.6f},{:.6f})", kMetresAroundPoint, place.centre.y,
                       place.centre.x);
  check_size(place);
  if (place.boundary != 0)
    return fmt::format("area({})->.place;way[highway](area.place)", kRelationAreas + place.boundary);
  return fmt::format("way[highway]({:.6f},{:.6f},{:.6f},{:.6f})", place.latitudes.low, place.longitudes.low,
                     place.latitudes.high, place.longitudes.high);
}

}  // namespace

std::string place_search_url(std::string_view endpoint, std::string_view name) {
  const char joint = endpoint.find('?') == std::string_view::npos ? '?' : '&';
  return fmt::format("{}{}format=jsonv2&limit=6&q={}", endpoint, joint, percent_encoded(name));
}

std::vector<Place> read_places(const File& reply) {
  try {
    if (const Json json = parse_json(reply); json.is_array()) {
      std::vector<Place> places;
      for (const Json& item : json) places.push_back(place_of(item));
      return places;
    }
  } catch (const Error&) {
    // Whatever is wrong with it, the way out is the same.
  }
  throw Error(
      ErrorCode::bad_input,
      "The reply of " + reply.name +
          " is not a list of places. Check its address under Servers, and that this network needs no login.");
}

std::string streets_request_body(const Place& place) {
  return "data=" +
         percent_encoded(
             "[out:json][timeout:90];" + ways_of(place) +
             "->.streets;(.streets;node(w.streets);rel(bw.streets)[type~\"^restriction\"];);out body;");
}

}  // namespace arcwalk::io
