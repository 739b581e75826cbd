#include "problems/fleet/search/rebuild.hpp"

#include <utility>

namespace arcwalk::fleet {
namespace {

constexpr double kMeanRemoved = 10;
constexpr double kLongestString = 10;
/// The chance that a string leaves tasks in its middle, and then of each further one.
constexpr double kChanceToKeep = 0.5;
constexpr double kChanceToKeepMore = 0.8;
constexpr std::size_t kNeighboursTried = 12;
/// One better gap in so many is overlooked, which lets a round do what is not cheapest at once.
constexpr std::size_t kGapsPerBlink = 100;
/// In tasks.
constexpr std::uint32_t kShortTrip = 20;
constexpr double kNever = std::numeric_limits<double>::infinity();

}  // namespace

Rebuilder::Rebuilder(const Ground& ground, Random& random)
    : ground_(ground),
      instance_(ground.instance),
      random_(random),
      chains_(ground),
      least_rise_(instance_.tasks.size(), kForbidden) {
  for (const Way& way : instance_.ways) {
    if (way.arc != kNoArc)
      least_rise_[way.task] = std::min(least_rise_[way.task], way.cost - instance_.costs[way.arc.index]);
  }
}

void Rebuilder::survey(const Tours& tours) {
  focus_.reset(instance_, tours);
  idle_.clear();
  used_trips_.clear();
  class_ends_.assign(tours.size(), {});
  std::vector<Cost> idle_capacities;
  for (std::uint32_t route = 0; route < tours.size(); ++route) {
    const Cost capacity = ground_.limits.capacity_of(tours[route]);
    if (tours[route].ways.empty() &&
        std::find(idle_capacities.begin(), idle_capacities.end(), capacity) == idle_capacities.end()) {
      idle_.push_back(chains_.start_of(route));
      idle_capacities.push_back(capacity);
    }
    std::optional<TaskId> last;
    for (const WayId way : tours[route].ways) {
      if (instance_.rank_count == 1 || instance_.is_refill(way)) continue;
      const TaskId task = instance_.ways[way].task;
      if (last && instance_.tasks[*last].rank != instance_.tasks[task].rank)
        class_ends_[route].insert(class_ends_[route].end(), {*last, task});
      last = task;
    }
  }
  for (std::uint32_t trip = 0; trip < chains_.trips().size(); ++trip) {
    if (chains_.trips()[trip].size > 0) used_trips_.push_back(trip);
  }
  longest_string_ =
      std::min(kLongestString, static_cast<double>(focus_.size()) /
                                   static_cast<double>(std::max<std::size_t>(1, used_trips_.size())));
  visit_ = 0;
  shortlist_ = Shortlist(instance_.task_count() + chains_.trips().size() + tours.size());
  trip_visits_.assign(chains_.trips().size(), 0);
}

void Rebuilder::remove(LinkId first, LinkId last) {
  open_gaps_.push_back(chains_[first].previous);
  for (LinkId task = first; task != chains_[last].next; task = chains_[task].next) removed_.push_back(task);
  chains_.remove(first, last);
}

/// Some strings leave a few tasks in their middle.
void Rebuilder::remove_string(LinkId task, std::uint32_t length) {
  const std::uint32_t size = chains_.trips()[chains_[task].trip].size;
  std::uint32_t kept = 0;
  if (length > 1 && length < size && random_.chance(kChanceToKeep)) {
    for (kept = 1; length + kept < size && random_.chance(kChanceToKeepMore);) ++kept;
  }
  LinkId first = task;
  LinkId last = task;
  std::uint32_t span = 1;
  for (std::uint32_t back = random_.below(length + kept);
       back > 0 && chains_.is_task(chains_[first].previous); --back, ++span)
    first = chains_[first].previous;
  for (; span < length + kept && chains_.is_task(chains_[last].next); ++span) last = chains_[last].next;
  for (; span < length + kept; ++span) first = chains_[first].previous;
  if (kept == 0) return remove(first, last);

  const auto ahead = [&](LinkId link, std::uint32_t steps) {
    for (; steps > 0; --steps) link = chains_[link].next;
    return link;
  };
  const LinkId before_kept = ahead(first, random_.below(length - 1));
  const LinkId after_kept = ahead(before_kept, kept + 1);
  remove(first, before_kept);
  remove(after_kept, last);
}

void Rebuilder::ruin() {
  removed_.clear();
  open_gaps_.clear();
  ruined_.clear();
  const double most_strings = 4 * kMeanRemoved / (1 + longest_string_) - 1;
  const auto strings = static_cast<std::size_t>(1 + random_.uniform() * most_strings);
  const auto ruin_at = [&](TaskId task) {
    const std::uint32_t trip = chains_[task].trip;
    if (trip == Chains::kAbsent) return;
    // A long trip passes one corner several times, and each pass is as good as another trip's.
    const std::uint32_t size = chains_.trips()[trip].size;
    if (std::find(ruined_.begin(), ruined_.end(), trip) != ruined_.end() &&
        (size < kShortTrip || random_.chance(0.5)))
      return;
    ruined_.push_back(trip);
    const auto length =
        static_cast<std::uint32_t>(1 + random_.uniform() * std::min<double>(longest_string_, size));
    remove_string(task, std::min(length, size));
  };
  const TaskId centre = focus_.draw(random_);
  ruin_at(centre);
  for (const TaskId task : ground_.neighbours.of(centre)) {
    if (ruined_.size() >= strings) break;
    ruin_at(task);
  }
  if (!idle_.empty()) open_gaps_.push_back(idle_[random_.below(idle_.size())]);
}

/// At random, the heaviest first, the farthest first or the nearest first.
void Rebuilder::sort_removed() {
  const std::uint32_t draw = random_.below(11);
  if (draw < 4 || (draw < 8 && ground_.limits.capacities[0] == kNoLimit)) return random_.shuffle(removed_);
  keyed_.clear();
  for (const TaskId task : removed_) {
    const Cost distance = ground_.gaps.between(kStart, chains_[task].from);
    keyed_.emplace_back(draw < 8 ? -instance_.tasks[task].demand : draw < 10 ? -distance : distance, task);
  }
  std::sort(keyed_.begin(), keyed_.end());
  for (std::size_t place = 0; place < keyed_.size(); ++place) removed_[place] = keyed_[place].second;
}

bool Rebuilder::keeps_class_order(TaskId task, LinkId gap) const {
  const auto is_refill = [&](LinkId link) { return !chains_.is_task(link) && chains_[link].to > kFinish; };
  LinkId before = gap;
  LinkId after = chains_[gap].next;
  while (is_refill(before)) before = chains_[before].previous;
  while (is_refill(after)) after = chains_[after].next;
  const std::uint32_t rank = instance_.tasks[task].rank;
  return (!chains_.is_task(before) || instance_.tasks[before].rank <= rank) &&
         (!chains_.is_task(after) || rank <= instance_.tasks[after].rank);
}

double Rebuilder::surcharge(TaskId task, LinkId gap) const {
  if (instance_.rank_count > 1 && !keeps_class_order(task, gap)) return kNever;
  if (ground_.border_price == 0) return 0;
  return ground_.border_price * chains_.borders_in(task, chains_.trips()[chains_[gap].trip].route);
}

void Rebuilder::shortlist_ends(std::uint32_t id) {
  if (std::exchange(trip_visits_[id], visit_) == visit_) return;
  const Chains::Trip& trip = chains_.trips()[id];
  // The ends of a long trip are mostly far away, where distances are slow to find.
  if (trip.size > kShortTrip && random_.below(trip.size) >= kShortTrip && instance_.rank_count == 1) return;
  shortlist_.add(trip.opening);
  shortlist_.add(chains_[trip.closing].previous);
  if (instance_.rank_count == 1) return;
  for (const LinkId task : class_ends_[trip.route]) {
    shortlist_.add(chains_[task].previous, chains_[task].trip != Chains::kAbsent);
    shortlist_.add(task, chains_[task].trip != Chains::kAbsent);
  }
}

void Rebuilder::shortlist_gaps_for(TaskId task) {
  ++visit_;
  shortlist_.clear();
  std::array<std::uint32_t, kNeighboursTried + 1> trips{};
  std::size_t tried = 0;
  std::size_t trip_count = 0;
  std::uint32_t last_trip = Chains::kAbsent;
  for (const TaskId neighbour : ground_.neighbours.of(task)) {
    const Chains::Link& link = chains_[neighbour];
    const bool is_placed = link.trip != Chains::kAbsent;
    shortlist_.add(link.previous, is_placed);
    shortlist_.add(neighbour, is_placed);
    trips[trip_count] = link.trip;
    trip_count += static_cast<std::size_t>(is_placed & (link.trip != last_trip));
    last_trip = is_placed ? link.trip : last_trip;
    if ((tried += static_cast<std::size_t>(is_placed)) == kNeighboursTried) break;
  }
  trips[trip_count++] = used_trips_[random_.below(used_trips_.size())];
  for (const std::uint32_t trip : std::span(trips).first(trip_count)) shortlist_ends(trip);
  for (const LinkId gap : open_gaps_) shortlist_.add(gap, chains_[gap].trip != Chains::kAbsent);
}

template <bool IsPlain>
Rebuilder::Choice Rebuilder::cheapest_listed(TaskId id) {
  const Task& task = instance_.tasks[id];
  const WayId way_count = task.end_way - task.first_way;
  Choice best{kNever, 0, 0};
  // Two ways at a time. Ties are common and the first wins them, so that is any.
  const WayId shift = random_.below(way_count);
  for (WayId count = 0; count < way_count; count += 2) {
    const WayId first_id = task.first_way + (shift + count) % way_count;
    const WayId second_id = task.first_way + (shift + count + 1) % way_count;
    const Way& first = instance_.ways[first_id];
    const Way& second = instance_.ways[second_id];
    const Gaps::Row into_first = ground_.gaps.into(first.from);
    const Gaps::Row from_first = ground_.gaps.from(first.to);
    const Gaps::Row into_second = ground_.gaps.into(second.from);
    const Gaps::Row from_second = ground_.gaps.from(second.to);
    for (const LinkId gap : shortlist_.gaps()) {
      const Chains::Link& before = chains_[gap];
      const Chains::Trip& trip = chains_.trips()[before.trip];
      const Spot tail = before.to;
      const Spot head = chains_[before.next].from;
      const Cost by_first = into_first[tail] + first.cost + from_first[head];
      const Cost by_second = into_second[tail] + second.cost + from_second[head];
      const Cost added = std::min(by_first, by_second) - before.gap;
      const Cost overload = std::clamp<Cost>(trip.load + task.demand - trip.capacity, 0, task.demand);
      double rise = (IsPlain ? static_cast<double>(added) : chains_.rise_by(trip.route, added)) +
                    trip.overload_price * static_cast<double>(overload);
      if (rise >= best.rise) continue;
      if constexpr (!IsPlain) {
        rise += surcharge(id, gap);
        if (rise >= best.rise) continue;
      }
      if (--until_blink_ > 0) {
        best = {rise, by_first <= by_second ? first_id : second_id, gap};
      } else {
        until_blink_ = 1 + random_.below(2 * kGapsPerBlink);
      }
    }
  }
  return best;
}

template <bool IsPlain>
Rebuilder::Choice Rebuilder::cheapest_place(TaskId task) {
  shortlist_gaps_for(task);
  Choice best = cheapest_listed<IsPlain>(task);
  // Every route has a gap that keeps the order of the classes.
  while (best.rise == kNever) {
    shortlist_.clear();
    LinkId gap = chains_.start_of(chains_.trips()[ruined_.front()].route);
    for (; chains_[gap].to != kFinish; gap = chains_[gap].next) shortlist_.add(gap);
    best = cheapest_listed<IsPlain>(task);
  }
  return best;
}

template <bool IsPlain>
bool Rebuilder::recreate(double bearable) {
  sort_removed();
  Cost still_to_come = 0;
  for (const TaskId task : removed_) still_to_come += least_rise_[task];
  for (const TaskId task : removed_) {
    const Choice choice = cheapest_place<IsPlain>(task);
    still_to_come -= least_rise_[task];
    if (chains_.rise() + choice.rise + static_cast<double>(still_to_come) > bearable) return false;
    chains_.insert(choice.way, choice.gap);
    open_gaps_.push_back(task);
  }
  return true;
}

Tally Rebuilder::run(Tours& tours, const Prices& prices, double temperature, std::uint64_t rounds,
                     Record& record) {
  chains_.load(tours, prices);
  survey(tours);
  Tally tally;
  if (focus_.size() == 0) return tally;
  const bool is_plain = !prices.watch_routes() && instance_.rank_count == 1 && ground_.border_price == 0;
  // Writing all tours down takes as long as a round for every so many tasks.
  constexpr std::size_t kTasksPerRound = 30;
  std::uint64_t next_offer = 0;
  for (; tally.rounds < rounds; ++tally.rounds) {
    const double bearable = temperature * random_.exponential();
    ruin();
    const bool is_kept = is_plain ? recreate<true>(bearable) : recreate<false>(bearable);
    is_kept ? chains_.keep() : chains_.take_back();
    Standing standing = chains_.standing();
    tally.within_capacity += standing.overload == 0 ? 1 : 0;
    tally.within_shift += standing.overtime == 0 ? 1 : 0;
    if (!is_kept || !standing.is_feasible() || tally.rounds < next_offer) continue;
    if (ground_.limits.balance) standing.longest = chains_.longest();
    if (!record.would_take(standing)) continue;
    chains_.store(tours);
    record.offer(tours);
    next_offer = tally.rounds + focus_.size() / kTasksPerRound;
  }
  chains_.store(tours);
  return tally;
}

}  // namespace arcwalk::fleet
