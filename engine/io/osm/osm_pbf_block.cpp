#include "io/osm/osm_pbf_block.hpp"

#include <array>

#include "io/text/coordinates.hpp"
#include "model/limits.hpp"

namespace arcwalk::io {
namespace {

using protozero::pbf_reader;

/// OpenStreetMap allows 2,000 nodes in a way and 32,000 members in a relation.
constexpr Limit kParts{1'000'000, "parts in one map element", kLikelyDamaged};

/// The fields of an element, by their numbers in osmformat.proto. Nodes, dense nodes, ways and relations
/// all use 1 for ids, 2 and 3 for tags, and 8 to 10 for the rest.
struct Element {
  static constexpr std::size_t kFields = 11;
  std::array<std::uint64_t, kFields> numbers{};
  std::array<std::string_view, kFields> lists{};

  explicit Element(std::string_view message) {
    for (pbf_reader field = message_in(message); field.next();) {
      const std::uint32_t number = field.tag();
      if (number < kFields && field.tag_and_type() == number_field(number)) {
        numbers[number] = field.get_uint64();
        std::array<char, protozero::max_varint_length> digits{};
        const int size = protozero::add_varint_to_buffer(digits.data(), numbers[number]);
        append(number, {digits.data(), static_cast<std::size_t>(size)});
      } else if (number < kFields && field.tag_and_type() == bytes_field(number)) {
        if (lists[number].empty()) {
          lists[number] = bytes_of(field);
        } else {
          append(number, bytes_of(field));
        }
      } else {
        field.skip();
      }
    }
  }
  Element(const Element&) = delete;
  Element& operator=(const Element&) = delete;

 private:
  /// Protobuf lets a list come packed, a number at a time, or in several runs. They mean the same.
  void append(std::size_t number, std::string_view more) {
    if (joined_[number].empty()) joined_[number] = lists[number];
    lists[number] = joined_[number].append(more);
  }

  std::array<std::string, kFields> joined_;
};

/// A packed list of numbers. Taking one past its end throws.
class PackedList {
 public:
  explicit PackedList(std::string_view bytes) : at_(bytes.data()), end_(bytes.data() + bytes.size()) {}

  bool empty() const { return at_ == end_; }
  std::uint64_t take() { return protozero::decode_varint(&at_, end_); }
  /// For a list that holds each value as its difference from the one before. Sums wrap, never overflow.
  std::int64_t take_sum() {
    sum_ += static_cast<std::uint64_t>(protozero::decode_zigzag64(take()));
    return static_cast<std::int64_t>(sum_);
  }

 private:
  const char* at_;
  const char* end_;
  std::uint64_t sum_ = 0;
};

class BlockReader {
 public:
  explicit BlockReader(OsmMap& map) : map_(map) {}

  void read(std::string_view block) {
    // The groups may come before the strings and the scale that they need.
    for (pbf_reader field = message_in(block); field.next();) read_setting(field);
    for (pbf_reader field = message_in(block); field.next();) {
      if (field.tag_and_type() == bytes_field(2)) {
        read_group(bytes_of(field));
      } else {
        field.skip();
      }
    }
  }

 private:
  void read_setting(pbf_reader& field) {
    switch (field.tag_and_type()) {
      case bytes_field(1):
        return read_strings(bytes_of(field));
      case number_field(17):
        granularity_ = static_cast<double>(field.get_int64());
        return;
      case number_field(19):
        offset_.y = static_cast<double>(field.get_int64());
        return;
      case number_field(20):
        offset_.x = static_cast<double>(field.get_int64());
        return;
      default:
        field.skip();
    }
  }

  void read_strings(std::string_view table) {
    for (pbf_reader field = message_in(table); field.next();) {
      if (field.tag_and_type() != bytes_field(1)) throw damaged_pbf();
      check_limit(kParts, strings_.size());
      strings_.push_back(bytes_of(field));
    }
  }

  void read_group(std::string_view group) {
    for (pbf_reader field = message_in(group); field.next();) {
      switch (field.tag_and_type()) {
        case bytes_field(1):
          read_node(Element(bytes_of(field)));
          break;
        case bytes_field(2):
          read_dense_nodes(Element(bytes_of(field)));
          break;
        case bytes_field(3):
          read_way(Element(bytes_of(field)));
          break;
        case bytes_field(4):
          read_relation(Element(bytes_of(field)));
          break;
        default:
          field.skip();
      }
    }
  }

  void read_node(const Element& node) {
    const auto number = [&](std::size_t field) { return protozero::decode_zigzag64(node.numbers[field]); };
    map_.add_node(number(1), point_at(number(8), number(9)), tags_of(node));
  }

  void read_dense_nodes(const Element& nodes) {
    PackedList latitudes(nodes.lists[8]);
    PackedList longitudes(nodes.lists[9]);
    PackedList keys_and_values(nodes.lists[10]);
    for (PackedList ids(nodes.lists[1]); !ids.empty();) {
      map_.add_node(ids.take_sum(), point_at(latitudes.take_sum(), longitudes.take_sum()),
                    next_tags(keys_and_values));
    }
  }

  /// Each dense node's tags end in a 0. Where no node has any, the list is empty.
  Tags next_tags(PackedList& keys_and_values) {
    tags_.clear();
    while (!keys_and_values.empty()) {
      const std::uint64_t key = keys_and_values.take();
      if (key == 0) break;
      check_limit(kColumns, tags_.size());
      tags_.push_back({string_at(key), string_at(keys_and_values.take())});
    }
    return tags_;
  }

  void read_way(const Element& way) {
    way_nodes_.clear();
    PackedList latitudes(way.lists[9]);
    PackedList longitudes(way.lists[10]);
    for (PackedList ids(way.lists[8]); !ids.empty();) {
      check_limit(kParts, way_nodes_.size());
      way_nodes_.push_back({ids.take_sum(), std::nullopt});
      if (latitudes.empty()) continue;
      // Osmium writes a position off the Earth for a node that it lacks.
      const Point position = point_at(latitudes.take_sum(), longitudes.take_sum());
      if (fits_degrees(position)) way_nodes_.back().position = position;
    }
    map_.add_way(static_cast<OsmId>(way.numbers[1]), way_nodes_, tags_of(way));
  }

  void read_relation(const Element& relation) {
    enum MemberType : std::uint8_t { kNode, kWay };
    std::vector<OsmMember> members;
    PackedList roles(relation.lists[8]);
    PackedList types(relation.lists[10]);
    for (PackedList ids(relation.lists[9]); !ids.empty();) {
      check_limit(kParts, members.size());
      const std::uint64_t type = types.take();
      const OsmMember member{type == kWay, ids.take_sum(), string_at(roles.take())};
      if (type == kNode || type == kWay) members.push_back(member);
    }
    map_.add_relation(static_cast<OsmId>(relation.numbers[1]), members, tags_of(relation));
  }

  Tags tags_of(const Element& element) {
    tags_.clear();
    PackedList values(element.lists[3]);
    for (PackedList keys(element.lists[2]); !keys.empty();) {
      check_limit(kColumns, tags_.size());
      tags_.push_back({string_at(keys.take()), string_at(values.take())});
    }
    return tags_;
  }

  std::string_view string_at(std::uint64_t index) const {
    if (index >= strings_.size()) throw damaged_pbf();
    // One long string can be used by every way, so its length must not count for each.
    return strings_[index].substr(0, kNameLength.most);
  }

  /// Division gives the very number that the XML's seven decimals do, which multiplying by 1e-9 would not.
  Point point_at(std::int64_t latitude, std::int64_t longitude) const {
    constexpr double kNanodegrees = 1e9;
    return {(offset_.x + granularity_ * static_cast<double>(longitude)) / kNanodegrees,
            (offset_.y + granularity_ * static_cast<double>(latitude)) / kNanodegrees};
  }

  OsmMap& map_;
  std::vector<std::string_view> strings_;
  double granularity_ = 100;
  Point offset_;
  std::vector<WayNode> way_nodes_;
  std::vector<Tag> tags_;
};

}  // namespace

void read_pbf_block(std::string_view block, OsmMap& map) { BlockReader(map).read(block); }

}  // namespace arcwalk::io
