#include "problems/apriori/search/anneal.hpp"

#include <cmath>

namespace arcwalk::apriori {
namespace {

/// The first temperature of a long run, in typical changes.
constexpr double kHeat = 0.45;
/// The work for each edge from which a run counts as long.
constexpr double kLongRun = 2e5;
/// A move is dropped when a glance through a narrow window finds it too dear by this many typical changes.
constexpr double kGlanceMargin = 0.15;
/// The work of drawing and sifting one move, in distances looked up.
constexpr std::uint64_t kProposalWork = 50;
constexpr int kTriesPerEdge = 16;

}  // namespace

Annealer::Annealer(const TourProblem& problem, bool free, std::uint64_t seed)
    : problem_(problem),
      free_(free),
      random_(seed),
      tour_(problem),
      pricer_(problem, tour_),
      window_(window_for(problem)) {}

bool Annealer::is_candidate(const Move& move) {
  own_work_ += kProposalWork;
  return move.count > 0 && pricer_.allows(move) && (free_ || pricer_.may_keep_full_day(move));
}

double Annealer::sample_changes() {
  constexpr std::size_t kSamples = 200;
  std::vector<double> changes;
  for (std::size_t tries = 0; changes.size() < kSamples && tries < 100 * kSamples; ++tries) {
    const Move move = tour_.propose(problem_.edges[random_.below(problem_.edges.size())], random_);
    if (is_candidate(move)) changes.push_back(std::abs(pricer_.expected_change(move, window_)));
  }
  double mean = 0;
  for (const double change : changes) mean += change / static_cast<double>(changes.size());
  return mean;
}

double Annealer::try_move(EdgeId edge, double temperature) {
  const Move move = tour_.propose(edge, random_);
  if (!is_candidate(move)) return 0;
  const double bearable = temperature * random_.exponential();
  const std::uint32_t glance = window_ / 4;
  if (glance > 0 && pricer_.expected_change(move, glance) > bearable + kGlanceMargin * typical_change_)
    return 0;
  const double change = pricer_.expected_change(move, window_);
  if (change >= bearable || (!free_ && pricer_.full_day_change(move) > 0)) return 0;
  tour_.apply(move);
  own_work_ += move.end - move.begin;
  return change;
}

Tour Annealer::run(const Tour& start, double planned_work,
                   const std::function<double(double work)>& advance) {
  tour_.reset(start);
  const double started = work();
  const auto services = static_cast<double>(start.size());
  typical_change_ = sample_changes();
  const double hottest =
      kHeat * typical_change_ * std::min(1.0, std::sqrt(planned_work / (kLongRun * services)));
  // Moves follow the first tour around the network, which keeps the distances that they need in the cache.
  constexpr std::size_t kEdgesPerStep = 32;
  std::size_t next = random_.below(start.size());
  Tour best = start;
  double excess = 0;
  for (double done = 0; done < 1; done = advance(work() - started)) {
    const double temperature = hottest * (1 - done) * (1 - done);
    for (std::size_t step = 0; step < kEdgesPerStep; ++step) {
      next = (next + 1) % start.size();
      for (int tries = 0; tries < kTriesPerEdge; ++tries) excess += try_move(start[next].edge(), temperature);
    }
    if (excess >= 0) continue;
    best = tour_.tour();
    excess = 0;
  }
  return best;
}

}  // namespace arcwalk::apriori
