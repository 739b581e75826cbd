#include "session/session.hpp"

#include <nlohmann/json.hpp>

#include "api/api.hpp"
#include "layout/layout.hpp"
#include "model/geometry.hpp"
#include "session/parts.hpp"

namespace arcwalk::session {
namespace {

using api::Json;

Solved split_walk(const Network& network, Json result, bool interim) {
  Solved solved{.interim = interim};
  if (const auto walk = result.find("walk"); walk != result.end() && walk->is_object()) {
    solved.walk = api::walk_from_json(network, *walk);
    *walk = nullptr;
  }
  solved.result = std::make_shared<const Json>(std::move(result));
  return solved;
}

Json whole_result(const Network& network, const Solved& solved) {
  Json result = *solved.result;
  if (solved.walk) result["walk"] = api::walk_json(network, *solved.walk);
  return result;
}

Failure failure_from(const std::exception& exception) {
  const auto* error = dynamic_cast<const Error*>(&exception);
  return {error ? error->code() : ErrorCode::internal, api::error_json(exception).at("message")};
}

}  // namespace

void Session::run(std::string_view message, const Send& send, std::function<bool()> is_cancelled) {
  Progress progress;
  progress.is_cancelled = std::move(is_cancelled);
  progress.on_report = [&](std::string_view stage, double fraction) {
    send(pack(Report{std::string(stage), fraction}));
  };
  std::string reply;
  try {
    reply = pack(answer(unpack_job(message), send, progress));
  } catch (const std::exception& exception) {
    reply = pack(failure_from(exception));
  }
  send(std::move(reply));
}

Reply Session::answer(const Job& job, const Send& send, Progress& progress) {
  if (job.kind == Job::Kind::read || job.network) workspace_.turn_cost.reset();
  if (job.kind == Job::Kind::read) {
    api::Document document = api::read_document(job.file, job.request, progress);
    Opened opened{std::make_shared<const Network>(std::move(document.network)), std::move(document.layout),
                  std::move(document.settings)};
    const double seconds = progress.elapsed();
    if (opened.layout.empty() && !has_positions(*opened.network))
      opened.layout = automatic_layout(*opened.network, progress);
    send_in_parts(*opened.network, send);
    network_ = opened.network;
    read_seconds_ = seconds;
    return opened;
  }
  if (job.network) {
    network_ = job.network;
    read_seconds_ = 0;
  }
  if (!network_) throw Error(ErrorCode::internal, "A job came before any network.");
  const Network& network = *network_;
  if (job.kind == Job::Kind::write) {
    return api::write(network, job.request, whole_result(network, job.solved), job.file.name);
  }
  Json result = api::solve(
      network, job.request, progress, [&](const Json& best) { send(pack(split_walk(network, best, true))); },
      &workspace_);
  result["seconds"]["read"] = read_seconds_;
  Solved solved = split_walk(network, std::move(result), false);
  if (workspace_.walk) solved.walk = std::move(workspace_.walk);
  return solved;
}

}  // namespace arcwalk::session
