#pragma once

#include <memory>
#include <string>
#include <vector>

#include "documents/json.hpp"
#include "io/read.hpp"
#include "problems/request.hpp"

namespace arcwalk::ui {

/// All of the user's work. Its large parts are shared and never changed, so a copy is cheap, and a list
/// of copies is an undo history. To edit, copy it, change the copy and give that to App::change.
struct Document {
  std::shared_ptr<const Network> network = std::make_shared<const Network>();
  /// A place for every node, with y upward. Null when the nodes are drawn at their own positions.
  std::shared_ptr<const std::vector<Point>> layout;
  /// The id of the Problem.
  std::string problem = "route";
  /// Exactly what the engine is asked.
  Request request;

  /// Shown in place of the file's name, if there is one.
  std::string title;
  /// Where the network comes from, in a sentence or two.
  std::string about;
  /// The document's `exercise` object, or null. It is saved, linked and undone with the rest. A Feature
  /// claims it in `Feature::changed`, by App::take_over.
  std::shared_ptr<const Json> exercise;
  /// The file that gave the network, to read again with other options. An edit of the network drops it,
  /// unless that only follows a change of `reading.cover`.
  std::shared_ptr<const File> source;
  /// How that file was read.
  io::ReadOptions reading;
};

struct Change {
  enum class Kind : std::uint8_t {
    edit,     ///< A step of the user's work.
    open,     ///< Another document: the camera is fitted to it.
    restore,  ///< Undo or redo.
  };

  /// What was done, such as "Move the depot".
  std::string label;
  Kind kind = Kind::edit;
  /// Set by App::change: the same drag made the last change too, so the two are one step.
  bool continues = false;
};

}  // namespace arcwalk::ui
