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

  private record Use(int resource, int task, int demand, long from, long to) {}

  final SharedResource resource;
  final long from;
  long to;

  /** The subproblem's tasks, by number, and their demands. */
  final IntArrayList members = new IntArrayList();

  final IntArrayList demands = new IntArrayList();

  /** The slots of the other tasks. */
  final IntArrayList others = new IntArrayList();

  private long totalDemand;

  private Zone(SharedResource resource, long from) {
    this.resource = resource;
    this.from = from;
    to = from;
  }

  /** The zones of a subproblem, by resource and time. They are unfinished if the work ran out. */
  static List<Zone> around(Timetable timetable, Subproblem problem, Work work) {
    TaskTable tasks = timetable.tasks;
    List<Use> uses = new ArrayList<>();
    for (int task = 0; task < problem.size; task++) {
      int slot = problem.slots[task];
      long end = problem.latest[task] + problem.durations[task];
      for (int use = tasks.loadCount(slot) - 1; use >= 0; use--) {
        int demand = tasks.demand(slot, use);
        uses.add(new Use(tasks.resource(slot, use), task, demand, problem.earliest[task], end));
      }
    }
    uses.sort(Comparator.comparingInt(Use::resource).thenComparingLong(Use::from));
    List<Zone> zones = new ArrayList<>();
    Zone zone = null;
    for (Use use : uses) {
      if (zone == null || zone.resource.number != use.resource || zone.to < use.from) {
        zone = new Zone(timetable.resources.get(use.resource), use.from);
        zones.add(zone);
      }
      zone.to = Math.max(zone.to, use.to);
      zone.members.add(use.task);
      zone.demands.add(use.demand);
      zone.totalDemand += use.demand;
    }
    for (Zone each : zones) {
      each.findOthers(problem, work);
    }
    return zones;
  }

  /**
   * Reports, once each, the tasks of an index that run in [from, to) while a demand is not free.
   */
  static void findInTheWay(
      SharedResource resource,
      IntervalTree index,
      long from,
      long to,
      long demand,
      Work work,
      IntConsumer reader) {
    Intervals found = new Intervals();
    IntSet seen = null;
    long time = index.isEmpty() ? NEVER : resource.firstShort(from, to, demand);
    while (time != NEVER && !work.isSpent()) {
      found.clear();
      long next = index.collect(time, to, BATCH, found);
      if (seen == null && next < to) {
        seen = new IntOpenHashSet();
      }
      work.spend(1 + found.size() / 2);
      for (int k = 0; k < found.size(); k++) {
        long start = Math.max(time, found.start(k));
        if (resource.firstShort(start, Math.min(to, found.end(k)), demand) != NEVER
            && (seen == null || seen.add(found.slot(k)))) {
          reader.accept(found.slot(k));
        }
      }
      time = resource.firstShort(next, to, demand);
    }
  }

  private void findOthers(Subproblem problem, Work work) {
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
