package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.RepairRegion.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Looks for a stretch of a zone in which the seed and the flexible tasks need more energy, as
 * demand times duration, than is free. A search would take exponential time to see that. It also
 * tries the {@link CountingCheck}. It costs O(k²) for k flexible tasks.
 */
final class EnergyCheck {
  /** Energies pass 64 bits, so they are summed as doubles, whose errors stay far below this. */
  private static final double MARGIN = 1e-9;

  private static final int PAIRS_PER_UNIT = 16;

  /** Into how many pieces a task is cut at most, each way, for counting. */
  private static final int MOST_PIECES = 2;

  /** A task's window, and the part of it that the free capacity already allows for. */
  private record Load(long from, long to, long duration, int demand, long partFrom, long partTo) {
    /** The energy that it must still spend from a time on. */
    double energyFrom(long time) {
      long length = Limits.clamp(from + duration - time, 0, duration);
      return (double) demand * (length - Math.max(0, partTo - Math.max(partFrom, time)));
    }
  }

  private final RegionProblem problem;
  private final Zone zone;
  private final List<Load> loads = new ArrayList<>();
  private final FreeCapacity free;
  private final int seedDemand;

  /** The free energy in front of each step. */
  private final double[] supply;

  private EnergyCheck(Timetable timetable, RegionProblem problem, Zone zone, FreeCapacity free) {
    this.problem = problem;
    this.zone = zone;
    this.free = free;
    seedDemand = zone.demands.getInt(zone.members.indexOf(SEED));
    for (int k = 0; k < zone.members.size(); k++) {
      if (zone.members.getInt(k) != SEED) {
        add(timetable, problem.slots[zone.members.getInt(k)], false);
      }
    }
    zone.others.forEach(slot -> add(timetable, slot, true));
    // This has no energy, and makes the range of the seed one of the stretches.
    long end = problem.latest[SEED] + problem.durations[SEED];
    loads.add(new Load(problem.earliest[SEED], end, 0, 0, 0, 0));
    loads.sort(Comparator.comparingLong(Load::to));
    supply = new double[free.steps() + 1];
    for (int step = 0; step < free.steps(); step++) {
      long length = free.times.getLong(step + 1) - free.times.getLong(step);
      supply[step + 1] = supply[step] + (double) length * free.levels.getLong(step);
    }
  }

  /**
   * Tests a zone of the seed in a relaxed subproblem.
   *
   * @return the least long if it finds nothing. Otherwise the seed has no start in its slice, nor
   *     from there to the time returned, which is not included
   */
  static long refute(Timetable timetable, RegionProblem problem, Zone zone, Work work) {
    FreeCapacity free = new FreeCapacity(timetable, zone, true, work).sum();
    if (work.isSpent()) {
      return Long.MIN_VALUE;
    }
    EnergyCheck check = new EnergyCheck(timetable, problem, zone, free);
    long until = check.sweep(work);
    return until == Long.MIN_VALUE && check.outnumbers(work)
        ? zone.to - problem.durations[SEED]
        : until;
  }

  private void add(Timetable timetable, int slot, boolean partIsTaken) {
    long from = timetable.earliest(slot);
    long last = timetable.latest(slot);
    long duration = timetable.tasks.duration(slot);
    if (from < last && last + duration <= zone.to) {
      int demand = timetable.tasks.demandOn(slot, zone.resource.number);
      long partTo = partIsTaken ? from + duration : last;
      loads.add(new Load(from, last + duration, duration, demand, last, partTo));
    }
  }

  private long sweep(Work work) {
    long first = problem.earliest[SEED];
    long last = problem.latest[SEED];
    long duration = problem.durations[SEED];
    double[] supplyToEnd = new double[loads.size()];
    long[] froms = new long[loads.size()];
    for (int k = 0; k < froms.length; k++) {
      supplyToEnd[k] = supplyBefore(loads.get(k).to);
      froms[k] = Math.max(zone.from, loads.get(k).from);
    }
    Arrays.sort(froms);
    double margin = MARGIN * supply[free.steps()];
    for (int j = 0; j < froms.length && froms[j] < first + duration; j++) {
      long from = froms[j];
      if (j > 0 && from == froms[j - 1]) {
        continue;
      }
      if (!work.spend(1 + froms.length / PAIRS_PER_UNIT)) {
        break;
      }
      double need = supplyBefore(from) - margin;
      for (int k = 0; k < froms.length; k++) {
        need += loads.get(k).energyFrom(from);
        long to = loads.get(k).to;
        long inside =
            Math.min(Math.min(duration, to - from), Math.min(first + duration - from, to - last));
        if (inside > 0 && need + (double) inside * seedDemand > supplyToEnd[k]) {
          return inside == duration ? to - duration : first;
        }
      }
    }
    return Long.MIN_VALUE;
  }

  /** Counts the tasks of the whole zone, in pieces of the seed's size and of the least. */
  private boolean outnumbers(Work work) {
    List<Load> whole = new ArrayList<>(loads);
    whole.removeIf(
        load -> load.from < zone.from || load.partFrom < load.partTo || load.demand == 0);
    if (whole.isEmpty()) {
      return false;
    }
    long duration = problem.durations[SEED];
    whole.add(new Load(zone.from, zone.to, duration, seedDemand, 0, 0));
    long shortest = duration;
    int lowest = seedDemand;
    for (Load load : whole) {
      shortest = Math.min(shortest, load.duration);
      lowest = Math.min(lowest, load.demand);
    }
    return outnumbers(whole, duration, seedDemand, work)
        || ((shortest < duration || lowest < seedDemand)
            && outnumbers(whole, shortest, lowest, work));
  }

  private boolean outnumbers(List<Load> whole, long duration, int demand, Work work) {
    long pieces = 0;
    for (Load load : whole) {
      pieces +=
          Math.min(load.duration / duration, MOST_PIECES)
              * Math.min(load.demand / demand, MOST_PIECES);
    }
    return CountingCheck.refutes(free, zone.from, zone.to, pieces, duration, demand, work);
  }

  private double supplyBefore(long time) {
    int step = free.stepAt(Math.max(time, zone.from));
    return supply[step] + (double) (time - free.times.getLong(step)) * free.levels.getLong(step);
  }
}
