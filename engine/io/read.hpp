#pragma once

#include <optional>
#include <string>

#include "arcwalk/file.hpp"
#include "model/network.hpp"
#include "model/progress.hpp"

namespace arcwalk::io {

/// How to read a file. An option that is set and has no meaning for the file's format is refused.
struct ReadOptions {
  /// Which of a map's ways count: "walk" (the default), "bike", "drive" or "any".
  std::optional<std::string> profile;
  /// The column or property that holds the weight.
  std::optional<std::string> weight;
  /// A node list that gives the nodes' positions.
  std::optional<File> nodes;
  /// The code page of a text file that is not Unicode, such as "windows-1251".
  std::optional<std::string> encoding;
  /// The decimal mark, "point" or "comma", for a file whose numbers leave it open.
  std::optional<std::string> decimal;
  /// Line ends this close together are one junction: metres, or the file's unit when it is projected.
  std::optional<double> snap;
};

/// The network in a file of any format that Arcwalk reads, told by its content.
Network read_network(const File& file, const ReadOptions& options, Progress& progress);

}  // namespace arcwalk::io
