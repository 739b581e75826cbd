#include "session/messages.hpp"

#include <nlohmann/json.hpp>

#include "session/packing.hpp"

namespace arcwalk::session {
namespace {

void put(Packer& out, const Report& report) {
  out.text(report.stage);
  out.value(report.fraction);
}

void get(Unpacker& in, Report& report) {
  report.stage = in.text();
  report.fraction = in.value<double>();
}

void put(Packer& out, const std::shared_ptr<const Network>& network) {
  out.value(network != nullptr);
  if (!network) return;
  out.all_but_edges(*network);
  out.edges(network->edges);
}

void get(Unpacker& in, std::shared_ptr<const Network>& network) {
  if (!in.value<bool>()) return;
  Network whole = in.all_but_edges();
  in.append_edges(whole.edges);
  network = std::make_shared<const Network>(std::move(whole));
}

void put(Packer& out, const Opened& opened) {
  out.values<Point>(opened.layout);
  out.json(opened.settings ? api::settings_json(*opened.settings) : api::Json());
}

void get(Unpacker& in, Opened& opened) {
  opened.layout = in.values<Point>();
  if (const api::Json settings = in.json(); !settings.is_null())
    opened.settings = api::settings_from_json(settings);
}

void put(Packer& out, const Solved& solved) {
  const api::Json none;
  out.json(solved.result ? *solved.result : none);
  out.value(solved.interim);
  out.value(solved.walk.has_value());
  if (!solved.walk) return;
  out.value(solved.walk->start);
  out.values<Arc>(solved.walk->arcs);
}

void get(Unpacker& in, Solved& solved) {
  solved.result = std::make_shared<const api::Json>(in.json());
  solved.interim = in.value<bool>();
  if (!in.value<bool>()) return;
  const auto start = in.value<NodeId>();
  solved.walk = Walk{start, in.values<Arc>()};
}

void put(Packer& out, const File& file) {
  out.text(file.name);
  out.text(file.bytes);
}

void get(Unpacker& in, File& file) {
  file.name = in.text();
  file.bytes = in.text();
}

void put(Packer& out, const Failure& failure) {
  out.value(failure.code);
  out.text(failure.message);
}

void get(Unpacker& in, Failure& failure) {
  failure.code = in.value<ErrorCode>();
  failure.message = in.text();
}

template <std::size_t Index = 0>
Reply empty_reply(std::size_t index) {
  if constexpr (Index + 1 < std::variant_size_v<Reply>) {
    if (index != Index) return empty_reply<Index + 1>(index);
  }
  return Reply(std::in_place_index<Index>);
}

}  // namespace

std::string pack(const Job& job) {
  Packer out;
  out.value(job.kind);
  out.json(api::request_json(job.request));
  put(out, job.file);
  put(out, job.network);
  put(out, job.solved);
  return out.finish();
}

Job unpack_job(std::string_view message) {
  Unpacker in(message);
  Job job;
  job.kind = in.value<Job::Kind>();
  job.request = api::request_from_json(in.json());
  get(in, job.file);
  get(in, job.network);
  get(in, job.solved);
  return job;
}

std::string pack(const Reply& reply) {
  Packer out;
  out.count(reply.index());
  std::visit([&](const auto& content) { put(out, content); }, reply);
  return out.finish();
}

Reply unpack_reply(std::string_view message) {
  Unpacker in(message);
  Reply reply = empty_reply(in.count());
  std::visit([&](auto& content) { get(in, content); }, reply);
  return reply;
}

}  // namespace arcwalk::session
