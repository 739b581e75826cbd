// What package/arcwalk.mjs calls. Options and results cross as JSON text, and files as bytes.

#include <emscripten/bind.h>
#include <malloc.h>
#include <nlohmann/json.hpp>

#include "api/api.hpp"
#include "api/document.hpp"
#include "api/options.hpp"
#include "api/verbs.hpp"
#include "bytes.hpp"

namespace arcwalk::web {
namespace {

using api::Json;
using emscripten::val;

File file_of(const val& file) { return {file["name"].as<std::string>(), bytes_of(file["bytes"])}; }

/// `call.options` with the files of `call.files`, which JSON text could not hold unless they were UTF-8.
api::Request request_of(const val& call) {
  Json options = Json::parse(bytes_of(call["options"]));
  const val files = call["files"];
  for (std::size_t i = 0; i < files["length"].as<std::size_t>(); ++i) {
    File file = file_of(files[i]);
    options[files[i]["option"].as<std::string>()] = {{"name", std::move(file.name)},
                                                     {"text", std::move(file.bytes)}};
  }
  return api::request_from_json(options);
}

/// `report(stage, fraction)` returns true to cancel.
Progress progress_of(const val& report, bool& cancelled) {
  Progress progress;
  if (report.isUndefined()) return progress;
  progress.on_report = [&](std::string_view stage, double fraction) {
    cancelled |= report(std::string(stage), fraction).as<bool>();
  };
  progress.is_cancelled = [&] { return cancelled; };
  return progress;
}

/// The result as JSON text, or with `call.output` the file of that name.
std::string answer(const val& call) {
  api::Request request = request_of(call);
  api::check_request(request);
  const bool writes = !call["output"].isUndefined();
  if (writes) api::check_format(request.verb, call["output"].as<std::string>());
  const val report = call["report"];
  bool cancelled = false;
  Progress progress = progress_of(report, cancelled);
  const api::Document document = api::read_document(file_of(call["input"]), request, progress);
  const Network& network = document.network;
  request = api::with_settings(std::move(request), document);
  if (writes) {
    return api::write(document, request, Json::parse(bytes_of(call["result"])),
                      call["output"].as<std::string>())
        .bytes;
  }
  const double read_seconds = progress.elapsed();
  Json result = api::solve(network, request, progress);
  result["seconds"]["read"] = read_seconds;
  return api::to_text(result);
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
