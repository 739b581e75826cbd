#pragma once

// The document format, `.arcwalk.json`: a network with its layout and its settings.
// docs/sharing.md lists its fields.

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "documents/json.hpp"
#include "io/read.hpp"
#include "problems/request.hpp"

namespace arcwalk {

inline constexpr std::string_view kDocumentExtension = ".arcwalk.json";

/// All that a document says beside its network and its layout.
struct Settings {
  /// The id of the app's problem. When it is empty, the app goes by the request's verb.
  std::string problem;
  Request request;
  std::string title;
  std::string about;
  /// An object that is carried along unread, or null.
  std::shared_ptr<const Json> exercise;
  /// The request is what a benchmark's header asks. It has no bearing on any other verb.
  bool is_header = false;
};

struct Document {
  Network network;
  /// A place for every node, with y upward. Empty leaves that to the nodes' positions, or to the app.
  std::vector<Point> layout;
  /// Nothing when the file held a network alone.
  std::optional<Settings> settings;
};

/// A document, or a network in any other format that Arcwalk reads. A document may have no edges.
/// Its network's `source` is the file's name, or the stored one when the file has none.
/// Throws bad_input when it is damaged or from a newer Arcwalk.
Document read_document(const File& file, const io::ReadOptions& options, Progress& progress);

/// The text of a `.arcwalk.json` file, with a line for each node and edge.
std::string document_text(const Network& network, std::span<const Point> layout, const Settings& settings);

/// Those fields of a document that hold its settings, and the reverse, which throws bad_input.
Json settings_json(const Settings& settings);
Settings settings_from_json(const Json& json);

}  // namespace arcwalk
