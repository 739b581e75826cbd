// What package/arcwalk.mjs calls: the public C++ functions. Options and results cross as JSON text, and
// files as bytes.

#include <emscripten/bind.h>
#include <malloc.h>

#include "api/json.hpp"
#include "arcwalk/arcwalk.hpp"
#include "bytes.hpp"

namespace arcwalk::web {
namespace {

using emscripten::val;

/// In place of `as<std::string>`, whose clean-up code is broken by the minifier of webpack 5.114.
std::string text_of(const val& text) {
  return bytes_of(val::global("TextEncoder").new_().call<val>("encode", text));
}

std::vector<File> files_of(const val& list) {
  std::vector<File> files(list["length"].as<std::size_t>());
  for (std::size_t i = 0; i < files.size(); ++i)
    files[i] = {text_of(list[i]["name"]), bytes_of(list[i]["bytes"])};
  return files;
}

/// `call.options` with `call.files`, which JSON text could not hold unless they were UTF-8.
Json options_of(const val& call) {
  Json options = Json::parse(bytes_of(call["options"]));
  const std::vector<File> files = files_of(call["files"]);
  for (std::size_t i = 0; i < files.size(); ++i)
    options[text_of(call["files"][i]["option"])] = as_option(files[i]);
  return options;
}

OnProgress listener_of(const val& report) {
  if (report.isUndefined()) return {};
  return [report](std::string_view stage, double fraction) {
    return report(std::string(stage), fraction).as<bool>();
  };
}

/// A result as JSON text, or a file's bytes.
std::string answer(const val& call) {
  const std::string action = text_of(call["action"]);
  const std::string name = text_of(call["name"]);
  const std::vector<File> inputs = files_of(call["inputs"]);
  const Json options = options_of(call);
  if (action == "write")
    return write(inputs.at(0), Json::parse(bytes_of(call["result"])), name, options).bytes;
  if (action == "convert") return convert(inputs.at(0), name, options).bytes;
  if (action == "mark") return api::to_text(mark(inputs, files_of(call["answers"])));
  if (action == "exercise") return api::to_text(exercise(name, options, listener_of(call["report"])));
  return api::to_text(solve(name, inputs.at(0), options, listener_of(call["report"])));
}

/// `{bytes}` or `{error}`.
val run(const val& call) {
  val reply = val::object();
  try {
    reply.set("bytes", array_of(answer(call)));
  } catch (const std::exception& error) {
    reply.set("error", api::to_text(api::error_json(error)));
  }
  return reply;
}

std::size_t bytes_in_use() { return mallinfo().uordblks; }

}  // namespace

EMSCRIPTEN_BINDINGS(engine) {
  emscripten::function("run", run);
  emscripten::function("bytesInUse", bytes_in_use);
}

}  // namespace arcwalk::web
