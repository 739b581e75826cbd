#include "problems/fleet/search/chains.hpp"

#include <utility>

namespace arcwalk::fleet {
namespace {

/// Those before all the work, after it, or after another refill.
void drop_idle_refills(const Instance& instance, std::vector<WayId>& ways) {
  bool has_worked = false;
  std::size_t kept = 0;
  for (const WayId way : ways) {
    const bool is_work = !instance.is_refill(way);
    if (std::exchange(has_worked, is_work) || is_work) ways[kept++] = way;
  }
  ways.resize(kept > 0 && instance.is_refill(ways[kept - 1]) ? kept - 1 : kept);
}

}  // namespace

LinkId Chains::add_boundary(Spot from, Spot to, WayId way) {
  links_.push_back({.from = from, .to = to, .way = way});
  return static_cast<LinkId>(links_.size() - 1);
}

void Chains::load(const Tours& tours, const Prices& prices) {
  const Instance& instance = ground_.instance;
  prices_ = prices;
  links_.assign(task_count_, {});
  trips_.clear();
  costs_.clear();
  strains_.clear();
  starts_.clear();
  for (std::uint32_t route = 0; route < tours.size(); ++route) {
    LinkId last = starts_.emplace_back(add_boundary(kStart, kStart, 0));
    Cost& cost = costs_.emplace_back();
    strains_.push_back(tours[route].strain);
    const auto open_trip = [&] {
      trips_.push_back({.capacity = ground_.limits.capacity_of(tours[route]),
                        .overload_price = prices.of_overload(tours[route]),
                        .route = route,
                        .opening = last});
    };
    const auto append = [&](LinkId link) {
      Link& before = links_[last];
      before.next = trips_.back().closing = link;
      before.trip = static_cast<std::uint32_t>(trips_.size() - 1);
      cost += before.gap = ground_.gaps.between(before.to, links_[link].from);
      links_[link].previous = std::exchange(last, link);
    };
    open_trip();
    for (const WayId id : tours[route].ways) {
      const Way& way = instance.ways[id];
      cost += way.cost;
      if (instance.is_refill(id)) {
        append(add_boundary(way.from, way.to, id));
        open_trip();
        continue;
      }
      links_[way.task] = {.from = way.from, .to = way.to, .way = id};
      append(way.task);
      trips_.back().load += instance.tasks[way.task].demand;
      ++trips_.back().size;
    }
    append(add_boundary(kFinish, kFinish, 0));
  }
  standing_ = standing_of(ground_, tours);
  standing_.jumps = 0;
  keep();
}

void Chains::store(Tours& tours) const {
  for (std::size_t route = 0; route < tours.size(); ++route) {
    std::vector<WayId>& ways = tours[route].ways;
    ways.clear();
    for (LinkId link = links_[starts_[route]].next; links_[link].to != kFinish; link = links_[link].next)
      ways.push_back(links_[link].way);
    drop_idle_refills(ground_.instance, ways);
  }
}

Chains::Link& Chains::edit(LinkId link) {
  old_links_.emplace_back(link, links_[link]);
  return links_[link];
}

void Chains::add_to_trip(std::uint32_t id, Cost demand, int tasks, Cost cost) {
  trip_changes_.push_back({id, tasks, demand, cost});
  Trip& trip = trips_[id];
  const Cost overload = excess(trip.load + demand, trip.capacity) - excess(trip.load, trip.capacity);
  trip.load += demand;
  trip.size += tasks;
  Cost& route = costs_[trip.route];
  standing_.overload += overload;
  standing_.overtime += excess(route + cost, prices_.shift) - excess(route, prices_.shift);
  standing_.total += cost;
  rise_ += trip.overload_price * static_cast<double>(overload) + rise_by(trip.route, cost);
  route += cost;
}

int Chains::borders_in(TaskId task, std::uint32_t route) const {
  int borders = 0;
  for (const TaskId other : ground_.neighbours.touching(task)) {
    const std::uint32_t trip = links_[other].trip;
    borders += trip != kAbsent && trips_[trip].route != route ? 1 : 0;
  }
  return borders;
}

void Chains::count_borders(TaskId task, std::uint32_t route, int sign) {
  const int borders = sign * borders_in(task, route);
  standing_.borders += borders;
  rise_ += ground_.border_price * borders;
}

void Chains::remove(LinkId first, LinkId last) {
  const Instance& instance = ground_.instance;
  const std::uint32_t trip = links_[first].trip;
  const LinkId previous = links_[first].previous;
  const LinkId next = links_[last].next;
  Cost cost = links_[previous].gap;
  Cost demand = 0;
  int tasks = 0;
  for (LinkId task = first; task != next; task = links_[task].next) {
    Link& link = edit(task);
    link.trip = kAbsent;
    cost += instance.ways[link.way].cost + link.gap;
    demand += instance.tasks[task].demand;
    ++tasks;
    if (ground_.border_price > 0) count_borders(task, trips_[trip].route, -1);
  }
  edit(next).previous = previous;
  Link& before = edit(previous);
  before.next = next;
  before.gap = ground_.gaps.between(before.to, links_[next].from);
  add_to_trip(trip, -demand, -tasks, before.gap - cost);
}

void Chains::insert(WayId id, LinkId gap) {
  const Way& way = ground_.instance.ways[id];
  Link& before = edit(gap);
  Link& after = edit(before.next);
  Link& link = edit(way.task);
  link = {gap, before.next, way.from, way.to, id, before.trip, ground_.gaps.from(way.to)[after.from]};
  const Cost old_gap = std::exchange(before.gap, ground_.gaps.into(way.from)[before.to]);
  before.next = after.previous = way.task;
  add_to_trip(link.trip, ground_.instance.tasks[way.task].demand, 1,
              before.gap + way.cost + link.gap - old_gap);
  if (ground_.border_price > 0) count_borders(way.task, trips_[link.trip].route, 1);
}

void Chains::keep() {
  old_links_.clear();
  trip_changes_.clear();
  old_standing_ = standing_;
  rise_ = 0;
}

void Chains::take_back() {
  for (auto old = old_links_.rbegin(); old != old_links_.rend(); ++old) links_[old->first] = old->second;
  for (const TripChange& change : trip_changes_) {
    Trip& trip = trips_[change.trip];
    trip.load -= change.demand;
    trip.size -= change.tasks;
    costs_[trip.route] -= change.cost;
  }
  standing_ = old_standing_;
  keep();
}

}  // namespace arcwalk::fleet
