#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arcwalk/file.hpp"
#include "model/network.hpp"
#include "model/progress.hpp"

namespace arcwalk::io {

/// What becomes of two edges that may be the two directions of one street.
enum class TwinRule : std::uint8_t { merge, keep };

/// What a file's weights are in.
enum class GivenUnit : std::uint8_t { metres, kilometres, feet, miles, seconds, minutes, hours, none };

/// Whether pavements, crossings, driveways and parking aisles are optional, or count like any street.
enum class Cover : std::uint8_t { streets, all };

/// How to read a file. An option that is set and has no meaning for the file's format is refused.
struct ReadOptions {
  /// Which of a map's ways count: "walk" (the default), "bike", "drive" or "any".
  std::optional<std::string> profile;
  /// The column or property that holds the weight. Where none is called "length", that measures the lines.
  std::optional<std::string> weight;
  /// A node list that gives the nodes' positions.
  std::optional<File> nodes;
  /// The code page of a text file that is not Unicode, such as "windows-1251".
  std::optional<std::string> encoding;
  /// The decimal mark, "point" or "comma", for a file whose numbers leave it open.
  std::optional<std::string> decimal;
  /// A line's end this close to another line meets it: metres, or the file's unit where lengths are in that.
  std::optional<double> snap;
  /// The layer, sheet, folder or file to read, of several.
  std::optional<std::string> layer;
  /// Without it, twins are merged where a file's kind makes that sure, and otherwise kept with a warning.
  std::optional<TwinRule> twins;
  bool join_crossings = false;
  /// The column that says which streets are one-way, or "none".
  std::optional<std::string> oneway;
  std::optional<GivenUnit> unit;
  /// The coordinate system, in place of what the file says.
  std::optional<std::string> crs;

  // These suit every format.

  std::optional<Cover> cover;
  /// Each is a column and its values, such as "highway=service,track".
  std::vector<std::string> optional;
  std::vector<std::string> closed;
};

/// Throws bad_usage for an option that is set and is not among those that a format takes. `taken` has their
/// names between spaces.
void allow_only(const ReadOptions& options, std::string_view format, std::string_view taken);

/// The network in a file of any format that Arcwalk reads, told by its content.
Network read_network(const File& file, const ReadOptions& options, Progress& progress);

}  // namespace arcwalk::io
