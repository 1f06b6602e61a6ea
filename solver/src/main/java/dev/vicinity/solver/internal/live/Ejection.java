package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.SharedResource.NEVER;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Chooses, greedily, where a task would eject the least, and which tasks those are. */
final class Ejection {
  /** A flexible task, as a load on one resource that it can free outside its compulsory part. */
  private record Candidate(
      int slot, long start, long end, long partFrom, long partTo, int demand, double cost) {}

  /** In place of a count of ejections, this marks a task that turned out to have no other place. */
  static final int NEVER_AGAIN = -1;

  /** More tasks than this are for a region, which places them all at once. */
  private static final int MOST_VICTIMS = 64;

  /** The tasks to eject for the last start that was found. */
  final IntArrayList victims = new IntArrayList();

  private final Timetable timetable;
  private final TaskTable tasks;
  private final Int2IntMap timesEjected;
  private final Work work;

  // The start that is being priced: its victims and their cost, and the next start worth a look.
  private final IntArrayList chosen = new IntArrayList();
  private double cost;
  private long nextStart;
  private long lastStart;

  Ejection(Timetable timetable, Int2IntMap timesEjected, Work work) {
    this.timetable = timetable;
    this.timesEjected = timesEjected;
    this.work = work;
    tasks = timetable.tasks;
  }

  /** A task's duration times its demands. */
  double size(int slot) {
    double demands = 0;
    for (int use = tasks.loadCount(slot) - 1; use >= 0; use--) {
      demands += tasks.demand(slot, use);
    }
    return demands * (double) tasks.duration(slot);
  }

  /** The start with the cheapest victims in a range where the task fits nowhere, or never. */
  long cheapestStart(int[] uses, long duration, long from, long to) {
    List<List<Candidate>> candidates = new ArrayList<>();
    for (int use = 0; use < uses.length; use += 2) {
      candidates.add(
          candidates(timetable.resources.get(uses[use]), from, to + duration, uses[use + 1]));
    }
    lastStart = to;
    long best = NEVER;
    double least = Double.POSITIVE_INFINITY;
    for (long start = from; work.spend(1); start = Math.min(nextStart, to)) {
      chosen.clear();
      cost = 0;
      nextStart = NEVER;
      for (int use = 0; use < uses.length && cost < least; use += 2) {
        SharedResource resource = timetable.resources.get(uses[use]);
        clear(resource, candidates.get(use / 2), uses[use + 1], start, start + duration, least);
      }
      if (cost < least) {
        best = start;
        least = cost;
        victims.clear();
        victims.addAll(chosen);
      }
      if (start == to) {
        return best;
      }
    }
    return NEVER;
  }

  private List<Candidate> candidates(SharedResource resource, long from, long to, int demand) {
    List<Candidate> list = new ArrayList<>();
    Zone.findInTheWay(
        resource,
        resource.flexible,
        from,
        to,
        demand,
        work,
        slot -> {
          long first = timetable.earliest(slot);
          long last = timetable.latest(slot);
          if (first < last
              && timesEjected.get(slot) != NEVER_AGAIN
              && timetable.links.of(slot).size() <= work.left() / Growth.SHARES) {
            int load = tasks.demandOn(slot, resource.number);
            double price = size(slot) * (1 + timesEjected.get(slot));
            long partTo = first + tasks.duration(slot);
            list.add(
                new Candidate(slot, tasks.start(slot), tasks.end(slot), last, partTo, load, price));
          }
        });
    return list;
  }

  /** Chooses victims until a demand fits over [from, to), or the cost reaches a bound. */
  private void clear(
      SharedResource resource,
      List<Candidate> candidates,
      int demand,
      long from,
      long to,
      double bound) {
    long time = resource.firstShort(from, to, demand);
    if (time < lastStart) {
      nextStart = Math.min(nextStart, resource.earliestFit(time, lastStart, 1, demand));
    }
    long lack = 0;
    long lackTime = NEVER;
    while (time != NEVER && cost < bound && work.spend(candidates.size() / 16)) {
      long freed = 0;
      long until = to;
      long firstEnd = NEVER;
      lack = time == lackTime ? lack : demand - resource.free(time, time + 1);
      lackTime = time;
      Candidate cheapest = null;
      double rate = Double.POSITIVE_INFINITY;
      for (Candidate each : candidates) {
        if (each.start > time) {
          nextStart = Math.min(nextStart, each.start);
          break;
        }
        firstEnd = each.end > time ? Math.min(firstEnd, each.end) : firstEnd;
        if (each.end > time && chosen.contains(each.slot)) {
          freed += each.demand;
          until = Math.min(until, each.end);
        } else if (each.end > time && (time < each.partFrom || time >= each.partTo)) {
          double gain =
              (double) (Math.min(to, each.end) - time) * (double) Math.min(lack, each.demand);
          if (each.cost / gain < rate) {
            rate = each.cost / gain;
            cheapest = each;
          }
        }
      }
      nextStart = Math.min(nextStart, firstEnd);
      if (freed >= lack) {
        time = freed >= demand ? NEVER : resource.firstShort(time, until, demand - freed);
        time = time == NEVER ? resource.firstShort(until, to, demand) : time;
      } else if (cheapest != null && chosen.size() < MOST_VICTIMS) {
        chosen.add(cheapest.slot);
        cost += cheapest.cost;
      } else {
        break;
      }
    }
    if (time != NEVER) {
      cost = Double.POSITIVE_INFINITY;
    }
  }
}
