#include "io/osm/osm_pbf.hpp"

#include <protozero/pbf_reader.hpp>

#include "io/fault.hpp"
#include "io/osm/osm_pbf_block.hpp"
#include "io/packing/unpack.hpp"
#include "io/text/strings.hpp"
#include "io/text/unicode.hpp"
#include "model/limits.hpp"

namespace arcwalk::io {
namespace {

using protozero::pbf_reader;

/// The format's own limit.
constexpr Limit kBlockBytes{32 << 20, "bytes in one PBF block", kLikelyDamaged};

/// The fields of fileformat.proto, and one of osmformat.proto's HeaderBlock.
constexpr std::uint32_t kHeaderType = bytes_field(1);
constexpr std::uint32_t kHeaderDataSize = number_field(3);
constexpr std::uint32_t kBlobRaw = bytes_field(1);
constexpr std::uint32_t kBlobRawSize = number_field(2);
constexpr std::uint32_t kBlobZlib = bytes_field(3);
constexpr std::uint32_t kRequiredFeature = bytes_field(4);

struct Blob {
  std::string_view type;
  std::string_view message;
};

std::string_view take(std::string_view& bytes, std::uint64_t count) {
  if (count > bytes.size())
    throw fault("the PBF ends in the middle of a block. It is cut short: get it again.");
  const std::string_view taken = bytes.substr(0, count);
  bytes.remove_prefix(count);
  return taken;
}

Blob take_blob(std::string_view& bytes) {
  std::uint32_t header_size = 0;
  for (const unsigned char byte : take(bytes, 4)) header_size = header_size << 8 | byte;
  Blob blob;
  std::uint64_t size = 0;
  for (pbf_reader header = message_in(take(bytes, header_size)); header.next();) {
    if (header.tag_and_type() == kHeaderType) {
      blob.type = bytes_of(header);
    } else if (header.tag_and_type() == kHeaderDataSize) {
      size = header.get_uint64();
    } else {
      header.skip();
    }
  }
  if (blob.type.empty()) throw damaged_pbf();
  check_limit(kBlockBytes, size);
  blob.message = take(bytes, size);
  return blob;
}

/// A blob's data, and the size that it claims to have unpacked.
struct Content {
  std::string_view data;
  std::uint64_t size = 0;
  bool packed = false;
};

Content content_of(const Blob& blob) {
  Content content;
  for (pbf_reader field = message_in(blob.message); field.next();) {
    if (field.tag_and_type() == kBlobRawSize) {
      content.size = field.get_uint64();
    } else if (field.tag_and_type() == kBlobRaw || field.tag_and_type() == kBlobZlib) {
      content.packed = field.tag_and_type() == kBlobZlib;
      content.data = bytes_of(field);
    } else {
      throw fault(
          "the PBF is packed with something other than zlib. Rewrite it: osmium cat IN -o OUT.osm.pbf");
    }
  }
  if (!content.packed) content.size = content.data.size();
  check_limit(kBlockBytes, content.size);
  return content;
}

/// Finds a file that is cut short or is a bomb, before anything is unpacked.
void check_blobs(std::string_view bytes) {
  const Limit limit = unpacking_limit(bytes.size());
  for (std::uint64_t total = 0; !bytes.empty();) {
    total += content_of(take_blob(bytes)).size;
    check_limit(limit, total);
  }
}

void check_features(std::string_view header) {
  for (pbf_reader field = message_in(header); field.next();) {
    if (field.tag_and_type() != kRequiredFeature) {
      field.skip();
    } else if (const std::string_view feature = bytes_of(field);
               !is_one_of(feature, {"OsmSchema-V0.6", "DenseNodes", "LocationsOnWays"})) {
      throw fault("the PBF needs " + in_quotes(valid_utf8(feature)) +
                  ", which Arcwalk does not read. Use a plain extract, without history.");
    }
  }
}

void read_blobs(std::string_view bytes, OsmMap& map, Progress& progress) {
  const auto total = static_cast<double>(bytes.size());
  while (!bytes.empty()) {
    progress.throw_if_cancelled();
    progress.report("Reading", 1 - static_cast<double>(bytes.size()) / total);
    const Blob blob = take_blob(bytes);
    const Content content = content_of(blob);
    const std::string block =
        content.packed ? inflate_zlib(content.data, content.size) : std::string(content.data);
    if (blob.type == "OSMHeader") check_features(block);
    if (blob.type == "OSMData") read_pbf_block(block, map);
  }
}

}  // namespace

bool is_osm_pbf(std::string_view bytes) {
  using namespace std::string_view_literals;
  return bytes.starts_with("\0\0"sv) && contains(bytes.substr(0, 32), "\x09OSMHeader");
}

Network read_osm_pbf(std::string_view bytes, const ReadOptions& options, Progress& progress) {
  OsmMap map(options);
  try {
    check_blobs(bytes);
    read_blobs(bytes, map, progress);
  } catch (const protozero::exception&) {
    throw damaged_pbf();
  }
  return std::move(map).build();
}

}  // namespace arcwalk::io
