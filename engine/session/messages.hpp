#pragma once

// What the app and its worker say to each other. A job is answered by any number of Reports and interim
// Solveds, and then by exactly one other reply.

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "api/document.hpp"
#include "model/walk.hpp"

namespace arcwalk::session {

struct Report {
  std::string stage;
  double fraction = 0;
};

struct Opened {
  std::shared_ptr<const Network> network;
  /// A place for each node, or nothing when the network has positions of its own.
  std::vector<Point> layout;
  /// Nothing unless the file was a document.
  std::optional<api::Settings> settings;
};

/// A result, with its `walk` taken out and left null: a city's walk takes too long to cross as JSON.
struct Solved {
  std::shared_ptr<const api::Json> result;
  std::optional<Walk> walk;
  /// The best so far of a search that goes on.
  bool interim = false;
};

struct Failure {
  ErrorCode code = ErrorCode::internal;
  std::string message;
};

using Reply = std::variant<Report, Opened, Solved, File, Failure>;

struct Job {
  enum class Kind : std::uint8_t {
    read,   ///< Reads `file`, keeps the network, and replies with Opened.
    solve,  ///< Replies with Solved.
    write,  ///< Writes `solved` in the format of `file.name`, and replies with the File.
  };

  Kind kind = Kind::solve;
  api::Request request;
  File file;
  /// Replaces the network that the session keeps. Null leaves it as it is.
  std::shared_ptr<const Network> network;
  Solved solved;
};

std::string pack(const Job& job);
Job unpack_job(std::string_view message);

std::string pack(const Reply& reply);
Reply unpack_reply(std::string_view message);

}  // namespace arcwalk::session
