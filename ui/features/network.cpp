// The left panel's section on the open network: what it is, and the ways to read its file.

#include "app/app.hpp"

namespace arcwalk::ui {
namespace {

/// Reads the document's file again. Nodes may come and go, so the request forgets those that it named.
void read_again(App& app, const std::function<void(io::ReadOptions&)>& set) {
  Document next = app.document();
  const File file = *next.source;
  io::ReadOptions options = next.request;
  set(options);
  next.request = {options};
  next.request.alpha = app.request().alpha;
  app.read(file, std::move(next), {"Read the file again", Change::Kind::open}, true);
}

bool is_openstreetmap(const Network& network) {
  return network.is_map && network.credit.find("OpenStreetMap") != std::string::npos;
}

void profile_chooser(App& app) {
  const char* const profiles[] = {"walk", "bike", "drive", "any"};
  int chosen = 0;
  for (int i = 0; i < 4; ++i) chosen = app.request().profile == profiles[i] ? i : chosen;
  caption("Streets for");
  if (segmented({"Walk", "Bike", "Drive", "Any"}, chosen)) {
    read_again(app, [&](io::ReadOptions& options) { options.profile = profiles[chosen]; });
  }
}

void weight_chooser(App& app) {
  const std::optional<std::string>& chosen = app.request().weight;
  const auto choose = [&](const std::optional<std::string>& column) {
    read_again(app, [&](io::ReadOptions& options) { options.weight = column; });
  };
  caption("Weights from");
  dropdown("Weights from", chosen.value_or("The usual column"), [&] {
    if (row("The usual column", {}, !chosen)) choose(std::nullopt);
    for (const std::string& column : app.network().attribute_names) {
      if (row(column)) choose(column);
    }
  });
}

void node_list_button(App& app) {
  if (!button("Add a node list…", {.width = kFill})) return;
  app.platform().pick_file([&app](File file) {
    if (app.document().source) read_again(app, [&](io::ReadOptions& options) { options.nodes = file; });
  });
}

class NetworkSection final : public Feature {
  void options(App& app) override {
    const Document& document = app.document();
    const Network& network = *document.network;
    if (network.nodes.empty()) return;
    section("Network");
    paragraph(document.title.empty() ? network.source : document.title);
    caption(count_of(network.nodes.size(), network.is_map ? "junction" : "node") + ", " +
            count_of(network.edges.size(), network.is_map ? "street" : "edge"));
    if (!document.about.empty()) return caption(document.about);
    if (!document.source) return;
    if (is_openstreetmap(network)) return profile_chooser(app);
    if (!network.attribute_names.empty() || document.request.weight) weight_chooser(app);
    if (document.layout) {
      caption("The file has no coordinates, so the layout is automatic.");
      node_list_button(app);
    }
  }

  void exports(App& app) override {
    if (row("The network as an edge list", ".csv")) app.export_network("csv");
  }
};

}  // namespace

std::unique_ptr<Feature> network_feature() { return std::make_unique<NetworkSection>(); }

}  // namespace arcwalk::ui
