#pragma once

// The one door to the engine: read, solve, write. The command line, the app and the npm package all come
// through here.

#include "documents/document.hpp"
#include "io/exports/write.hpp"
#include "problems/call.hpp"

namespace arcwalk::api {

/// A document, or the network in a file of any other format.
Document read(const File& file, const io::ReadOptions& options, Progress& progress);

/// Answers a request, already verified. `read_seconds` is 0, for whoever read the file to fill in.
/// Throws Error, which carries the reader's warnings.
std::unique_ptr<Solution> solve(const Network& network, const Request& request, Progress& progress,
                                InterimHandler on_interim = {}, Workspace* workspace = nullptr);

/// The same for a document's network. It warns where the request lacks options of the document's that bind
/// an answer.
std::unique_ptr<Solution> solve(const Document& document, const Request& request, Progress& progress);

/// Throws what `write` would for every solution of this request, so that no search is spent on it.
void check_can_write(const Network& network, const Request& request, std::string_view name);

/// A solution of this request, in the format that `name`'s extension asks for.
io::Export write(const Network& network, const Request& request, const Solution& solution,
                 std::string_view name);

/// The same, where a name that ends in `kDocumentExtension` gives the document with `request` for its
/// settings.
io::Export write(const Document& document, const Request& request, const Solution& solution,
                 std::string_view name);

/// The document's network in the format that `name`'s extension asks for. Pace rules go into its weights.
io::Export convert(const Document& document, const std::optional<File>& rules, std::string_view name);

}  // namespace arcwalk::api
