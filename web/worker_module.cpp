// What page/worker.js calls, in the light engine and in the full one.

#include <emscripten/bind.h>

#include "bytes.hpp"
#include "light_engine.hpp"
#include "session/session.hpp"

namespace arcwalk::web {
namespace {

/// Gives null, or else the job to hand to the full engine. `is_last_resort` says that there is none.
emscripten::val run_job(const emscripten::val& message, const emscripten::val& send, bool is_last_resort) {
  runs_job = true;
  does_without_cuts = is_last_resort;
  static session::Session session;
  const std::string job = bytes_of(message);
  try {
    session.run(job, [&](const std::string& reply) { send(array_of(reply)); });
    return emscripten::val::null();
  } catch (const NeedsFullEngine&) {
    return array_of(session.for_another_session(job));
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(worker) { emscripten::function("runJob", run_job); }

}  // namespace arcwalk::web
