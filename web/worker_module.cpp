// What page/worker.js calls.

#include <emscripten/bind.h>

#include "bytes.hpp"
#include "session/session.hpp"

namespace arcwalk::web {
namespace {

void run_job(const emscripten::val& message, const emscripten::val& send) {
  static session::Session session;
  session.run(bytes_of(message), [&](const std::string& reply) { send(array_of(reply)); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(worker) { emscripten::function("runJob", run_job); }

}  // namespace arcwalk::web
