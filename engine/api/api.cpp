#include "api/api.hpp"

#include "api/call.hpp"
#include "api/document.hpp"
#include "api/options.hpp"
#include "api/steps.hpp"
#include "api/verbs.hpp"
#include "io/pace_rules_file.hpp"

namespace arcwalk::api {
namespace {

constexpr int kResultFormat = 1;

Json unit_json(Unit unit) {
  if (unit == Unit::none) return nullptr;
  return unit == Unit::metres ? "metres" : "seconds";
}

std::optional<Network> timed_by_rules(const Network& network, const Request& request) {
  if (!request.rules) return std::nullopt;
  return with_pace_rules(network, io::read_pace_rules(*request.rules));
}

}  // namespace

void Call::offer(const std::function<Answer()>& best_so_far) {
  if (!on_interim_ || progress.elapsed() < next_interim_) return;
  on_interim_(result(best_so_far()));
  next_interim_ = progress.elapsed() + 1;
}

Json Call::result(Answer answer) const {
  answer.warnings.insert(answer.warnings.begin(), network.notes.begin(), network.notes.end());
  Json json = {{"format", kResultFormat},
               {"verb", entry_of(request.verb).name},
               {"status", answer.optimal ? "optimal" : "feasible"},
               {"summary", answer.summary},
               {"warnings", answer.warnings},
               {"seconds", {{"read", 0.0}, {"solve", progress.elapsed()}}},
               {"unit", unit_json(network.unit)}};
  if (!network.credit.empty()) json["credit"] = network.credit;
  // An ordered object copies its members as it grows, so every key is there before a long value is.
  for (const auto& field : answer.fields.items()) json[field.key()] = nullptr;
  for (const auto& field : answer.fields.items()) json[field.key()] = std::move(field.value());
  return json;
}

Network read(const File& file, const Request& request, Progress& progress) {
  return read_document(file, request, progress).network;
}

Json solve(const Network& network, const Request& request, Progress& progress,
           const InterimHandler& on_interim, Workspace* workspace) {
  check_request(request);
  const VerbEntry& entry = entry_of(request.verb);
  if (entry.solve == nullptr) {
    throw Error(ErrorCode::bad_usage,
                std::string(entry.name) + " has nothing to solve. It only writes a file.");
  }
  if (network.edges.empty()) throw input_error(network.source, 0, "the network has no edges. Add one.");
  progress.set_time_limit(request.time_limit);
  const std::optional<Network> timed = timed_by_rules(network, request);
  Call call(timed ? *timed : network, request, progress, on_interim);
  call.workspace = workspace;
  if (workspace != nullptr) workspace->walk.reset();
  Json result = call.result(entry.solve(call));
  if (request.steps) add_steps(call.network, steps_of(call.network, request, result), result);
  return result;
}

File write(const Network& network, const Request& request, const Json& result, std::string_view name) {
  check_format(request.verb, name);
  const VerbEntry& entry = entry_of(request.verb);
  if (entry.solve != nullptr && has_extension(name, ".json"))
    return {std::string(name), to_text(result) + "\n"};
  const std::optional<Network> timed = timed_by_rules(network, request);
  try {
    return entry.write(timed ? *timed : network, request, result, name);
  } catch (const Json::exception&) {
    throw Error(ErrorCode::bad_input, "This is not a result of " + std::string(entry.name) +
                                          ". Pass the result as solving returned it.");
  }
}

}  // namespace arcwalk::api
