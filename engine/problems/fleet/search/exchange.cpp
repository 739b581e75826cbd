#include "problems/fleet/search/exchange.hpp"

namespace arcwalk::fleet {
namespace {

constexpr std::size_t kNearestToCut = 12;
constexpr std::uint32_t kLongestSwap = 40;
/// Shares of the tries.
constexpr double kShareAtTripEnds = 0.05;
constexpr std::uint64_t kOneHandOverIn = 5;
/// Adding up so many ways, or counting the borders of so many, takes as long as a try.
constexpr std::size_t kWaysPerTry = 8;
constexpr std::size_t kBordersPerTry = 4;
/// The places in another route that are tried for a stretch which is handed over.
constexpr std::uint32_t kPlacesForStretch = 24;

}  // namespace

void Exchanger::add_up(std::uint32_t route) {
  const std::vector<WayId>& ways = ways_of(route);
  Totals& totals = totals_[route];
  totals.costs.resize(ways.size());
  totals.loads.assign(ways.size() + 1, 0);
  totals.refills.clear();
  Cost cost = 0;
  for (std::uint32_t place = 0; place < ways.size(); ++place) {
    const Way& way = instance_.ways[ways[place]];
    if (place > 0) cost += ground_.gaps.between(instance_.ways[ways[place - 1]].to, way.from);
    totals.costs[place] = cost;
    cost += way.cost;
    totals.loads[place + 1] = totals.loads[place] + instance_.tasks[way.task].demand;
    seats_[way.task] = {route, place};
    if (instance_.is_refill(ways[place])) totals.refills.push_back(place);
  }
  const Recipe as_it_is{route, {tail({route, 0})}};
  totals.energy = route_energy(route, cost_of(as_it_is)) + overload_energy(as_it_is);
  work_ += ways.size() / kWaysPerTry;
}

Cost Exchanger::cost_of(const Recipe& recipe) const {
  Cost cost = 0;
  Spot at = kStart;
  for (const Slice& slice : recipe.slices) {
    if (slice.begin == slice.end) continue;
    const Way& first = instance_.ways[ways_of(slice.route)[slice.begin]];
    const Way& last = instance_.ways[ways_of(slice.route)[slice.end - 1]];
    const std::vector<Cost>& costs = totals_[slice.route].costs;
    cost += ground_.gaps.between(at, slice.is_reversed ? last.to : first.from);
    cost += costs[slice.end - 1] + last.cost - costs[slice.begin];
    at = slice.is_reversed ? first.from : last.to;
  }
  return cost + ground_.gaps.between(at, kFinish);
}

Cost Exchanger::overload_of(const Recipe& recipe) const {
  const Cost capacity = ground_.limits.capacity_of((*tours_)[recipe.route]);
  Cost overload = 0;
  Cost load = 0;
  for (const Slice& slice : recipe.slices) {
    const Totals& totals = totals_[slice.route];
    const auto load_between = [&](std::uint32_t begin, std::uint32_t end) {
      return totals.loads[end] - totals.loads[begin];
    };
    const auto first = std::lower_bound(totals.refills.begin(), totals.refills.end(), slice.begin);
    const auto end = std::lower_bound(first, totals.refills.end(), slice.end);
    if (first == end) {
      load += load_between(slice.begin, slice.end);
      continue;
    }
    for (auto refill = first; refill + 1 != end; ++refill)
      overload += excess(load_between(refill[0], refill[1]), capacity);
    const Cost before = load_between(slice.begin, *first);
    const Cost after = load_between(end[-1], slice.end);
    overload += excess(load + (slice.is_reversed ? after : before), capacity);
    load = slice.is_reversed ? before : after;
  }
  return overload + excess(load, capacity);
}

bool Exchanger::keeps_class_order(const Recipe& recipe) const {
  std::uint32_t rank = 0;
  for (Slice slice : recipe.slices) {
    const std::vector<WayId>& ways = ways_of(slice.route);
    while (slice.begin < slice.end && instance_.is_refill(ways[slice.begin])) ++slice.begin;
    while (slice.begin < slice.end && instance_.is_refill(ways[slice.end - 1])) --slice.end;
    if (slice.begin == slice.end) continue;
    const std::uint32_t first = instance_.task_of(ways[slice.begin]).rank;
    const std::uint32_t last = instance_.task_of(ways[slice.end - 1]).rank;
    if (first < rank || (slice.is_reversed && first != last)) return false;
    rank = last;
  }
  return true;
}

int Exchanger::added_borders(std::span<const Recipe> recipes) {
  const auto route_after = [&](Seat seat) {
    for (const Recipe& recipe : recipes) {
      for (const Slice& slice : recipe.slices) {
        if (slice.route == seat.route && slice.begin <= seat.place && seat.place < slice.end)
          return recipe.route;
      }
    }
    return seat.route;
  };
  int added = 0;
  for (const Recipe& recipe : recipes) {
    for (const Slice& slice : recipe.slices) {
      if (slice.route == recipe.route) continue;
      work_ += (slice.end - slice.begin) / kBordersPerTry;
      for (const WayId way : std::span(ways_of(slice.route)).subspan(slice.begin, slice.end - slice.begin)) {
        if (instance_.is_refill(way)) continue;
        // Two tasks that both move are on the same side of a border as before.
        for (const TaskId other : ground_.neighbours.touching(instance_.ways[way].task)) {
          const Seat seat = seats_[other];
          if (route_after(seat) == seat.route)
            added += (seat.route == slice.route ? 1 : 0) - (seat.route == recipe.route ? 1 : 0);
        }
      }
    }
  }
  return added;
}

void Exchanger::carry_out(std::span<const Recipe> recipes) {
  for (std::size_t index = 0; index < recipes.size(); ++index) {
    std::vector<WayId>& made = scratch_[index];
    made.clear();
    for (const Slice& slice : recipes[index].slices) {
      const std::vector<WayId>& ways = ways_of(slice.route);
      if (!slice.is_reversed) made.insert(made.end(), ways.begin() + slice.begin, ways.begin() + slice.end);
      for (std::uint32_t place = slice.end; slice.is_reversed && place-- > slice.begin;)
        made.push_back(instance_.ways[ways[place]].reverse);
    }
  }
  for (std::size_t index = 0; index < recipes.size(); ++index) {
    (*tours_)[recipes[index].route].ways.swap(scratch_[index]);
    add_up(recipes[index].route);
  }
}

void Exchanger::try_recipes(std::span<const Recipe> recipes) {
  double room = temperature_ * random_.exponential();
  for (const Recipe& recipe : recipes) room += totals_[recipe.route].energy;
  for (const Recipe& recipe : recipes) room -= overload_energy(recipe);
  for (const Recipe& recipe : recipes) {
    if (room < 0) return;
    room -= route_energy(recipe.route, cost_of(recipe));
  }
  if (room < 0) return;
  const auto is_in_order = [&](const Recipe& recipe) { return keeps_class_order(recipe); };
  if (instance_.rank_count > 1 && !std::all_of(recipes.begin(), recipes.end(), is_in_order)) return;
  if (ground_.border_price > 0 && recipes.size() > 1 && ground_.border_price * added_borders(recipes) > room)
    return;
  carry_out(recipes);
}

Exchanger::Seat Exchanger::cut_beside(TaskId task) {
  Seat cut = seats_[task];
  cut.place += random_.below(2);
  return cut;
}

/// In `route`, beside a neighbour of one of the tasks at this cut.
std::optional<Exchanger::Seat> Exchanger::cut_near(Seat cut, std::uint32_t route) {
  const std::uint32_t place = cut.place - random_.below(2);
  if (place >= ways_of(cut.route).size() || instance_.is_refill(ways_of(cut.route)[place]))
    return std::nullopt;
  const std::span<const TaskId> near = ground_.neighbours.of(instance_.ways[ways_of(cut.route)[place]].task);
  const std::size_t count = std::min(near.size(), kNearestToCut);
  for (std::size_t index = random_.below(count); index < count; ++index) {
    if (seats_[near[index]].route == route) return cut_beside(near[index]);
  }
  return std::nullopt;
}

Exchanger::Seat Exchanger::cut_between_trips() {
  const std::uint32_t route = random_.below(tours_->size());
  const std::vector<std::uint32_t>& refills = totals_[route].refills;
  const std::uint32_t draw = random_.below(refills.size() + 2);
  return {route, draw < refills.size()    ? refills[draw] + 1
                 : draw == refills.size() ? 0
                                          : tail({route, 0}).end};
}

void Exchanger::try_within(Seat first, Seat second) {
  const std::uint32_t route = first.route;
  if (instance_.is_reversible && random_.chance(0.5)) {
    const auto [low, high] = std::minmax(first.place, second.place);
    if (low < high)
      try_recipes(std::array{
          Recipe{route, {head({route, low}), Slice{route, low, high, true}, tail({route, high})}}});
    return;
  }
  const std::optional<Seat> third = cut_near(second, route);
  if (!third) return;
  std::array cuts{first.place, second.place, third->place};
  std::sort(cuts.begin(), cuts.end());
  if (cuts[0] == cuts[1] || cuts[1] == cuts[2]) return;
  const std::uint32_t reversed = instance_.is_reversible ? random_.below(3) : 0;
  try_recipes(std::array{Recipe{route,
                                {head({route, cuts[0]}), Slice{route, cuts[1], cuts[2], reversed == 1},
                                 Slice{route, cuts[0], cuts[1], reversed == 2}, tail({route, cuts[2]})}}});
}

/// The second stretch may end before it begins, and then both are reversed.
void Exchanger::try_swapping(Seat first, std::uint32_t first_end, Seat second, std::uint32_t second_end) {
  const bool is_reversed = second_end < second.place;
  if (is_reversed && !instance_.is_reversible) return;
  const auto [low, high] = std::minmax(second.place, second_end);
  const Slice given{first.route, first.place, first_end, is_reversed};
  const Slice taken{second.route, low, high, is_reversed};
  try_recipes(
      std::array{Recipe{first.route, {head(first), taken, tail({first.route, first_end})}},
                 Recipe{second.route, {head({second.route, low}), given, tail({second.route, high})}}});
}

void Exchanger::try_between(Seat first, Seat second) {
  const std::uint32_t size = tail(first).end;
  if (random_.chance(0.5)) {
    const std::uint32_t end = first.place + random_.below(1 + std::min(kLongestSwap, size - first.place));
    const std::optional<Seat> other_end = cut_near({first.route, end}, second.route);
    return try_swapping(first, end, second, other_end.value_or(second).place);
  }
  if (!instance_.is_reversible || random_.chance(0.5))
    return try_swapping(first, size, second, tail(second).end);
  const Slice first_tail{first.route, first.place, size, true};
  const Slice second_head{second.route, 0, second.place, true};
  try_recipes(std::array{Recipe{first.route, {head(first), second_head}},
                         Recipe{second.route, {first_tail, tail(second)}}});
}

/// A long route gives a stretch of any length to a short one, however far away. It may take that much to make
/// the way there worth while, so no series of small changes leads there.
void Exchanger::try_handing_over() {
  const auto is_shorter = [&](std::uint32_t a, std::uint32_t b) {
    return totals_[a].energy < totals_[b].energy;
  };
  const std::array drawn{random_.below(totals_.size()), random_.below(totals_.size()),
                         random_.below(totals_.size())};
  const std::uint32_t giver = *std::max_element(drawn.begin(), drawn.end(), is_shorter);
  const std::uint32_t taker = *std::min_element(drawn.begin(), drawn.end(), is_shorter);
  const std::uint32_t size = tail({giver, 0}).end;
  if (giver == taker || size == 0) return;

  // The stretch is a loop if it can be, so that its route closes up behind it.
  const Seat begin{giver, random_.below(size)};
  const std::uint32_t end = cut_near(begin, giver).value_or(Seat{giver, random_.below(size + 1)}).place;
  const auto [low, high] = std::minmax(begin.place, end);
  if (low == high) return;
  const Slice stretch{giver, low, high};
  const auto taken_at = [&](std::uint32_t place) {
    return Recipe{taker, {head({taker, place}), stretch, tail({taker, place})}};
  };
  const Recipe given{giver, {head({giver, low}), tail({giver, high})}};
  const Cost inner = totals_[giver].costs[high - 1] - totals_[giver].costs[low];
  const double room = totals_[giver].energy + totals_[taker].energy - route_energy(giver, cost_of(given));
  if (route_energy(taker, cost_of({taker, {tail({taker, 0})}}) + inner) >= room) return;

  const std::uint32_t last = tail({taker, 0}).end;
  std::pair best{kNoLimit, last};
  for (std::uint32_t tried = 0; tried < kPlacesForStretch; ++tried, ++work_) {
    const std::uint32_t place = tried == 0 ? 0 : tried == 1 ? last : random_.below(last + 1);
    if (instance_.rank_count == 1 || keeps_class_order(taken_at(place)))
      best = std::min(best, {cost_of(taken_at(place)), place});
  }
  try_recipes(std::array{given, taken_at(best.second)});
}

void Exchanger::try_one() {
  if ((instance_.has_refills() || !ground_.limits.are_alike()) && random_.chance(kShareAtTripEnds)) {
    const Seat first = cut_between_trips();
    const Seat second = cut_between_trips();
    if (first.route != second.route) try_swapping(first, tail(first).end, second, tail(second).end);
    return;
  }
  const TaskId task = focus_.draw(random_);
  const Seat first = cut_beside(task);
  if (random_.chance(kShareAtTripEnds)) {
    // The depot is no task, so it is nobody's neighbour.
    Seat end = cut_between_trips();
    if (random_.chance(0.5)) end = {first.route, end.place == 0 ? 0 : tail(first).end};
    return end.route == first.route ? try_within(end, first) : try_between(first, end);
  }
  const std::span<const TaskId> near = ground_.neighbours.of(task);
  const TaskId other = near[random_.below(std::min(near.size(), kNearestToCut))];
  if (seats_[other].route >= tours_->size()) return;
  const Seat second = cut_beside(other);
  first.route == second.route ? try_within(first, second) : try_between(first, second);
}

void Exchanger::run(Tours& tours, const Prices& prices, double temperature, std::uint64_t tries) {
  tours_ = &tours;
  prices_ = prices;
  temperature_ = temperature;
  totals_.resize(tours.size());
  seats_.assign(instance_.tasks.size(), {});
  focus_.reset(instance_, tours);
  for (std::uint32_t route = 0; route < tours.size(); ++route) add_up(route);
  if (focus_.size() < 2) return;
  for (work_ = 0; prices.watch_routes() && work_ < tries / kOneHandOverIn; ++work_) try_handing_over();
  for (; work_ < tries; ++work_) try_one();
}

}  // namespace arcwalk::fleet
