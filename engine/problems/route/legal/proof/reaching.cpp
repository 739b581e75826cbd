#include "problems/route/legal/proof/reaching.hpp"

#include <algorithm>
#include <utility>

namespace arcwalk::legal {
namespace {

class Reaching {
 public:
  Reaching(const TurnProgram& program, std::span<const double> counts)
      : program_(program),
        graph_(program.problem.graph),
        counts_(counts),
        is_source_(graph_.node_count()),
        is_cut_off_(graph_.node_count()),
        sent_(counts.size()),
        link_(graph_.node_count()),
        stamps_(graph_.node_count()) {
    is_source_[program.problem.source] = true;
  }

  void add_cuts(lp::Values values, std::vector<lp::Row>& cuts) {
    // In the order in which the counts lead to them, so that sources spread outward.
    for (const PlaceId place : places_in_order()) {
      if (!is_source_[place] && !is_cut_off_[place] && flows_to({{place, 1}})) is_source_[place] = true;
    }
    std::fill(is_cut_off_.begin(), is_cut_off_.end(), false);
    for (const Task& task : program_.problem.tasks) {
      std::vector<Sink> sinks;
      for (const MoveId move : task.moves) {
        if (counts_[move] > 0) sinks.push_back({graph_.ends(move).from, counts_[move] / task.passes});
      }
      const auto is_dealt_with = [&](const Sink& sink) { return is_cut_off_[sink.place]; };
      if (std::all_of(sinks.begin(), sinks.end(), is_dealt_with) || flows_to(sinks)) continue;
      if (lp::Row cut = cut_for(task); cut.shortfall(values) > kLeastBreach / 2)
        cuts.push_back(std::move(cut));
    }
  }

 private:
  struct Sink {
    PlaceId place = 0;
    double room = 0;
  };

  std::vector<PlaceId> places_in_order() const {
    std::vector<bool> is_listed(graph_.node_count());
    std::vector<PlaceId> order{program_.problem.source};
    for (std::size_t next = 0; next < order.size(); ++next) {
      for (const Arc arc : graph_.out(order[next])) {
        if (arc.reversed() || counts_[arc.edge()] == 0 || is_listed[graph_.head(arc)]) continue;
        is_listed[graph_.head(arc)] = true;
        order.push_back(graph_.head(arc));
      }
    }
    return order;
  }

  double room_on(Arc arc) const {
    return arc.reversed() ? sent_[arc.edge()] : counts_[arc.edge()] - sent_[arc.edge()];
  }

  /// Searches backward from the sinks that have room. Gives the source that it finds, or kNoNode.
  PlaceId find_source(const std::vector<Sink>& sinks) {
    ++stamp_;
    found_.clear();
    const auto reach = [&](PlaceId place, Arc onward) {
      if (std::exchange(stamps_[place], stamp_) == stamp_) return;
      link_[place] = onward;
      found_.push_back(place);
    };
    for (const Sink& sink : sinks) {
      if (sink.room > lp::kTolerance) reach(sink.place, kNoArc);
    }
    for (std::size_t next = 0; next < found_.size(); ++next) {
      if (is_source_[found_[next]]) return found_[next];
      for (const Arc arc : graph_.out(found_[next])) {
        if (room_on(arc.flipped()) > lp::kTolerance) reach(graph_.head(arc), arc.flipped());
      }
    }
    return kNoNode;
  }

  /// When it fails, `found_` holds the far side of a least cut.
  bool flows_to(std::vector<Sink> sinks) {
    std::vector<MoveId> used;
    double wanted = 1;
    while (wanted > kLeastBreach) {
      const PlaceId source = find_source(sinks);
      if (source == kNoNode) break;
      double amount = wanted;
      PlaceId end = source;
      for (; link_[end] != kNoArc; end = graph_.head(link_[end]))
        amount = std::min(amount, room_on(link_[end]));
      Sink& sink = *std::find_if(sinks.begin(), sinks.end(), [&](const Sink& one) {
        return one.place == end && one.room > lp::kTolerance;
      });
      amount = std::min(amount, sink.room);
      for (PlaceId at = source; at != end; at = graph_.head(link_[at])) {
        sent_[link_[at].edge()] += link_[at].reversed() ? -amount : amount;
        used.push_back(link_[at].edge());
      }
      sink.room -= amount;
      wanted -= amount;
    }
    for (const MoveId move : used) sent_[move] = 0;
    if (wanted <= kLeastBreach) return true;
    for (const PlaceId place : found_) is_cut_off_[place] = true;
    return false;
  }

  /// For the places that the last flow could not reach.
  lp::Row cut_for(const Task& task) {
    const LegalProblem& problem = program_.problem;
    const auto is_inside = [&](PlaceId place) { return stamps_[place] == stamp_; };
    std::vector<std::pair<MoveId, int>> terms;
    for (const PlaceId place : found_) {
      for (const Arc arc : graph_.out(place)) {
        if (arc.reversed() && !is_inside(graph_.head(arc))) terms.emplace_back(arc.edge(), task.passes);
      }
    }
    for (const MoveId move : task.moves) {
      const Ends ends = problem.graph.ends(move);
      if (!is_inside(ends.from) && !is_inside(ends.to)) terms.emplace_back(move, 1);
    }
    lp::Row cut{{}, task.passes};
    for (const auto& [move, factor] : terms) program_.add(cut.sum, move, factor);
    return cut;
  }

  const TurnProgram& program_;
  const Graph& graph_;
  std::span<const double> counts_;
  std::vector<bool> is_source_;
  std::vector<bool> is_cut_off_;
  std::vector<double> sent_;
  std::vector<Arc> link_;
  std::vector<std::uint32_t> stamps_;
  std::uint32_t stamp_ = 0;
  std::vector<PlaceId> found_;
};

}  // namespace

void add_reaching_cuts(const TurnProgram& program, std::span<const double> counts, lp::Values values,
                       std::vector<lp::Row>& cuts) {
  Reaching(program, counts).add_cuts(values, cuts);
}

}  // namespace arcwalk::legal
