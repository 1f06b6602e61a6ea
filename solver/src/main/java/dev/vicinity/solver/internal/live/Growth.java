package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.RepairRegion.SEED;

import dev.vicinity.solver.internal.live.Links.Link;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Adds to a region the tasks that stand in the way of the starts that it wants. Each step about
 * doubles it, links aside, so that its searches together cost little more than the last.
 */
final class Growth {
  private static final int LEAST_STEP = 6;
  private static final int REACH_STEP = 8;

  /** A task joins only if reading its links takes no more than one such share of the work. */
  static final int SHARES = 8;

  private final Timetable timetable;
  private final TaskTable tasks;
  private final RepairRegion region;
  private final Work work;

  Growth(Timetable timetable, RepairRegion region, Work work) {
    this.timetable = timetable;
    this.region = region;
    this.work = work;
    tasks = timetable.tasks;
  }

  /**
   * Adds some tasks in the way of the seed's first start, and some that a chain ejected in vain:
   * those tend to be in each other's way, so a proof is likely to need them.
   */
  void begin(IntArrayList ejected) {
    int seed = region.slot(SEED);
    long end = region.from + tasks.duration(seed);
    IntArrayList blockers = new IntArrayList();
    for (int use = tasks.loadCount(seed) - 1; use >= 0; use--) {
      SharedResource resource = timetable.resources.get(tasks.resource(seed, use));
      int demand = tasks.demand(seed, use);
      Zone.findInTheWay(resource, resource.flexible, region.from, end, demand, work, blockers::add);
    }
    blockers.removeIf(slot -> !timetable.canLeave(slot, region.from, end));
    followLinks(true);
    take(ejected, this::nearestFirst, LEAST_STEP);
    take(blockers, this::freestFirst, LEAST_STEP / 2);
  }

  /**
   * Adds the tasks in the way of a relaxed subproblem's wanted starts. If those are few, it also
   * adds some that are near, since the subproblem may have many more solutions like that one.
   *
   * @return whether the region or its reach grew
   */
  boolean widen(RegionProblem problem, List<Zone> zones) {
    int before = region.size();
    IntArrayList blockers = new IntArrayList();
    IntArrayList near = new IntArrayList();
    for (Zone zone : zones) {
      findBlockers(problem, zone, blockers, near);
    }
    followLinks(false);
    take(blockers, this::freestFirst, Math.max(LEAST_STEP, before));
    int lacking = 2 * before + 1 - region.size();
    if (lacking > 0) {
      for (int place = 0; place < before; place++) {
        int slot = region.slot(place);
        timetable.links.of(slot).forEach(link -> near.add(link.other(slot)));
      }
      take(near, this::nearestFirst, lacking);
    }
    if (region.size() > before && before > LEAST_STEP) {
      takeBeyond(zones, before + before / 2 - region.size());
    }
    long price = REACH_STEP * region.reach / Timetable.PASSED_PER_UNIT;
    boolean further =
        problem.beyondReach
            && region.reach < Integer.MAX_VALUE
            && price <= work.left() / SHARES / region.size();
    region.reach *= further ? REACH_STEP : 1;
    return further || region.size() > before;
  }

  /** A row of tasks that each touch only the next would otherwise take a round for each. */
  private void takeBeyond(List<Zone> zones, int lacking) {
    Intervals found = new Intervals();
    for (int k = 0; k < zones.size() && lacking > 0 && work.spend(lacking); k++) {
      Zone zone = zones.get(k);
      IntervalTree flexible = zone.resource.flexible.tree();
      flexible.collect(flexible.nthStartBefore(zone.from, lacking), zone.from, lacking, found);
      flexible.collect(zone.to, Limits.TIME, lacking, found);
    }
    IntArrayList beyond = new IntArrayList();
    for (int k = 0; k < found.size(); k++) {
      beyond.add(found.slot(k));
    }
    take(beyond, this::nearestFirst, lacking);
  }

  private void findBlockers(
      RegionProblem problem, Zone zone, IntArrayList blockers, IntArrayList near) {
    FreeCapacity free = new FreeCapacity(timetable, zone, false, work);
    for (int k = 0; k < zone.members.size(); k++) {
      int task = zone.members.getInt(k);
      long start = problem.wanted(task);
      free.take(start, start + problem.durations[task], zone.demands.getInt(k));
    }
    free.sum();
    for (int k = 0; k < zone.others.size() && !work.isSpent(); k++) {
      int slot = zone.others.getInt(k);
      if (timetable.canLeave(slot, zone.from, zone.to)) {
        (free.isOverdrawn(tasks.start(slot), tasks.end(slot)) ? blockers : near).add(slot);
      }
    }
  }

  /**
   * Adds the tasks that the wanted starts push along links, and those that these push in turn.
   *
   * @param untilCycle whether to stop once the seed is pushed, which is most likely a refusal
   */
  private void followLinks(boolean untilCycle) {
    List<Link> broken = new ArrayList<>();
    for (int place = 0; place < region.size() && !work.isSpent(); place++) {
      int slot = region.slot(place);
      long start = region.wanted.getLong(place);
      if (!tasks.isLinked(slot) || (place != SEED && start == tasks.start(slot))) {
        continue;
      }
      broken.clear();
      work.spend(timetable.links.of(slot).size());
      for (Link link : timetable.links.of(slot)) {
        if (pushedTo(link, slot, start) != tasks.start(link.other(slot))) {
          broken.add(link);
        }
      }
      broken.sort(
          Comparator.comparingInt((Link link) -> link.other(slot))
              .thenComparingInt(link -> link.first));
      for (Link link : broken) {
        int other = link.other(slot);
        if (untilCycle && other == region.slot(SEED)) {
          return;
        }
        if (canJoin(other)) {
          long pushed = pushedTo(link, slot, start);
          region.add(
              other, Limits.clamp(pushed, timetable.earliest(other), timetable.latest(other)));
        }
      }
    }
  }

  /** Where the other task of a link has to be, if one starts at a time. */
  private long pushedTo(Link link, int slot, long start) {
    long offset = timetable.links.offset(link);
    return link.first == slot
        ? Math.max(tasks.start(link.second), start + offset)
        : Math.min(tasks.start(link.first), start - offset);
  }

  private void take(IntArrayList candidates, IntComparator order, int most) {
    candidates.unstableSort(order);
    int full = region.size() + most;
    for (int k = 0; k < candidates.size() && region.size() < full; k++) {
      int slot = candidates.getInt(k);
      if (canJoin(slot)) {
        region.add(slot, tasks.start(slot));
      }
    }
  }

  private boolean canJoin(int slot) {
    return !region.contains(slot)
        && timetable.isMovable(slot)
        && timetable.links.of(slot).size() <= work.left() / SHARES;
  }

  private int freestFirst(int a, int b) {
    int order = Long.compare(slack(b), slack(a));
    return order != 0 ? order : Integer.compare(a, b);
  }

  private int nearestFirst(int a, int b) {
    int order = Long.compare(distance(a), distance(b));
    return order != 0 ? order : Integer.compare(a, b);
  }

  private long slack(int slot) {
    return timetable.latest(slot) - timetable.earliest(slot);
  }

  private long distance(int slot) {
    long start = region.wanted.getLong(SEED);
    long end = start + tasks.duration(region.slot(SEED));
    return Math.max(tasks.start(slot) - end, start - tasks.end(slot));
  }
}
