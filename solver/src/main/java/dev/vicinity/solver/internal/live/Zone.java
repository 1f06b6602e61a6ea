package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.SharedResource.NEVER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A stretch of one resource that the tasks of a subproblem may use, with the other tasks in it.
 * Times where all of the subproblem's tasks would fit at once cannot matter to it, so a task that
 * runs only at such times is left out.
 */
final class Zone {
  /** So many tasks are read before the profile is asked for the next time that matters. */
  private static final int BATCH = 32;

  /**
   * A task whose middle is so many times as long as its ends makes zones only at those. It already
   * runs in the middle and always will, so nothing there changes because of it.
   */
  private static final int LONG = 8;

  /** With a demand of 0, it only makes a zone. */
  private record Use(int resource, int task, int demand, long from, long to) {}

  final SharedResource resource;
  final long from;
  long to;

  /** The subproblem's tasks, by number, and their demands. */
  final IntArrayList members = new IntArrayList();

  final IntArrayList demands = new IntArrayList();

  /** The slots of the other tasks. */
  final IntArrayList others = new IntArrayList();

  long totalDemand;

  private Zone(SharedResource resource, long from) {
    this.resource = resource;
    this.from = from;
    to = from;
  }

  /** The zones of a subproblem, by resource and time. They are unfinished if the work ran out. */
  static List<Zone> around(Timetable timetable, RegionProblem problem, Work work) {
    TaskTable tasks = timetable.tasks;
    List<Use> uses = new ArrayList<>();
    List<Use> middles = new ArrayList<>();
    for (int task = 0; task < problem.size; task++) {
      int slot = problem.slots[task];
      long from = problem.earliest[task];
      long to = problem.latest[task] + problem.durations[task];
      long partFrom = Math.max(problem.latest[task], problem.homes[task]);
      long partTo = Math.min(from, problem.homes[task]) + problem.durations[task];
      boolean isLong = task != RepairRegion.SEED && (partTo - partFrom) / LONG > partFrom - from;
      for (int use = tasks.loadCount(slot) - 1; use >= 0; use--) {
        int resource = tasks.resource(slot, use);
        int demand = tasks.demand(slot, use);
        if (isLong) {
          uses.add(new Use(resource, task, 0, from, partFrom));
          uses.add(new Use(resource, task, 0, partTo, to));
          middles.add(new Use(resource, task, demand, from, to));
        } else {
          uses.add(new Use(resource, task, demand, from, to));
        }
      }
    }
    List<Zone> zones = merge(timetable, uses);
    for (Zone zone : zones) {
      for (Use use : middles) {
        if (use.resource == zone.resource.number && use.from < zone.to && zone.from < use.to) {
          zone.add(use);
        }
      }
      work.spend(middles.size() / BATCH);
      zone.findOthers(problem, work);
    }
    return zones;
  }

  private static List<Zone> merge(Timetable timetable, List<Use> uses) {
    uses.removeIf(use -> use.from == use.to);
    uses.sort(Comparator.comparingInt(Use::resource).thenComparingLong(Use::from));
    List<Zone> zones = new ArrayList<>();
    Zone zone = null;
    for (Use use : uses) {
      if (zone == null || zone.resource.number != use.resource || zone.to < use.from) {
        zone = new Zone(timetable.resources.get(use.resource), use.from);
        zones.add(zone);
      }
      zone.to = Math.max(zone.to, use.to);
      if (use.demand > 0) {
        zone.add(use);
      }
    }
    return zones;
  }

  /**
   * Reports, once each, the tasks of an index that run in [from, to) while a demand is not free.
   */
  static void findInTheWay(
      SharedResource resource,
      BufferedIndex index,
      long from,
      long to,
      long demand,
      Work work,
      IntConsumer reader) {
    Intervals found = new Intervals();
    IntSet seen = null;
    long time = index.tree().isEmpty() ? NEVER : resource.firstShort(from, to, demand);
    while (time != NEVER && !work.isSpent()) {
      found.clear();
      long next = index.tree().collect(time, to, BATCH, found);
      if (seen == null && next < to) {
        seen = new IntOpenHashSet();
      }
      work.spend(1 + found.size() / 2);
      // The tasks come by start, so one time that is short serves until a task starts after it.
      for (int k = 0; k < found.size(); k++) {
        time = found.start(k) > time ? resource.firstShort(found.start(k), to, demand) : time;
        if (time < found.end(k) && (seen == null || seen.add(found.slot(k)))) {
          reader.accept(found.slot(k));
        }
      }
      time = resource.firstShort(next, to, demand);
    }
  }

  private void add(Use use) {
    members.add(use.task);
    demands.add(use.demand);
    totalDemand += use.demand;
  }

  private void findOthers(RegionProblem problem, Work work) {
    IntConsumer reader =
        slot -> {
          if (!problem.contains(slot)) {
            others.add(slot);
          }
        };
    findInTheWay(resource, resource.fixed, from, to, totalDemand, work, reader);
    findInTheWay(resource, resource.flexible, from, to, totalDemand, work, reader);
  }
}
