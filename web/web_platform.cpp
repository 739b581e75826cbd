#include "web_platform.hpp"

#include <utility>

#include "bytes.hpp"

namespace arcwalk::web {

void WebPlatform::pick_file(std::function<void(File)> chosen) {
  chosen_ = std::move(chosen);
  host_.call<void>("pickFile");
}

void WebPlatform::file_picked(File file) {
  if (const auto chosen = std::exchange(chosen_, nullptr)) chosen(std::move(file));
}

void WebPlatform::save_file(File file) { host_.call<void>("saveFile", file.name, array_of(file.bytes)); }
void WebPlatform::copy(const std::string& text) { host_.call<void>("copy", text); }
std::string WebPlatform::paste() { return host_.call<std::string>("paste"); }

std::optional<std::string> WebPlatform::load(const std::string& key) {
  const auto text = host_.call<emscripten::val>("load", key);
  return text.isNull() ? std::nullopt : std::optional(text.as<std::string>());
}

bool WebPlatform::store(const std::string& key, const std::string& text) {
  return host_.call<bool>("store", key, text);
}
std::string WebPlatform::address() { return host_.call<std::string>("address"); }
void WebPlatform::drop_fragment() { host_.call<void>("dropFragment"); }
void WebPlatform::start_job(std::string message) { host_.call<void>("startJob", array_of(message)); }
void WebPlatform::stop_job() { host_.call<void>("stopJob"); }
std::size_t WebPlatform::spare_cores() { return host_.call<unsigned>("spareCores"); }
void WebPlatform::start_helper(std::string message) { host_.call<void>("startHelper", array_of(message)); }
void WebPlatform::stop_helpers() { host_.call<void>("stopHelpers"); }
void WebPlatform::announce(const std::string& text, bool busy) { host_.call<void>("announce", text, busy); }
void WebPlatform::set_title(const std::string& title) { host_.call<void>("setTitle", title); }
bool WebPlatform::prefers_dark() { return host_.call<bool>("prefersDark"); }

void WebPlatform::fetch(const std::string& url, const std::string& form, std::function<void(Response)> done) {
  fetch_done_ = std::move(done);
  host_.call<void>("fetch", url, form);
}

void WebPlatform::abandon_fetch() { host_.call<void>("abandonFetch"); }

void WebPlatform::fetched(Response response) {
  if (const auto done = std::exchange(fetch_done_, nullptr)) done(std::move(response));
}

}  // namespace arcwalk::web
