package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.RepairRegion.SEED;
import static dev.vicinity.solver.internal.live.TaskTable.NONE;

import dev.vicinity.solver.internal.live.Links.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The first and last start that windows and links leave to each task of a region. This is done in
 * 64 bits, before any window is cut down to fit the engine.
 */
final class RegionBounds {
  /** A link within the region, between places, as the least time from one start to the other. */
  record Arc(int first, int second, long offset) {}

  final boolean relaxed;
  final long[] earliest;
  final long[] latest;
  final List<Arc> arcs = new ArrayList<>();

  private final Timetable timetable;
  private final RepairRegion region;
  private final Work work;

  // By place: the task outside that set each bound, and the place that raised the first.
  private final int[] heldBack;
  private final int[] heldAhead;
  private final int[] pushedBy;
  private int stuck = NONE;
  private boolean cyclic;

  /**
   * Reads the windows and the links.
   *
   * @param relaxed whether the tasks outside may be anywhere in their windows, or stay as they are
   * @param last the seed's last start
   */
  RegionBounds(Timetable timetable, RepairRegion region, boolean relaxed, long last, Work work) {
    this.timetable = timetable;
    this.region = region;
    this.relaxed = relaxed;
    this.work = work;
    earliest = new long[region.size()];
    latest = new long[region.size()];
    heldBack = nones(region.size());
    heldAhead = nones(region.size());
    pushedBy = nones(region.size());
    for (int place = 0; place < region.size(); place++) {
      int slot = region.slot(place);
      earliest[place] = place == SEED ? region.from : timetable.earliest(slot);
      latest[place] = place == SEED ? last : timetable.latest(slot);
      work.spend(1 + timetable.links.of(slot).size());
      for (Link link : timetable.links.of(slot)) {
        read(link, place);
      }
    }
    // In the order of time, most chains settle in one pass.
    arcs.sort(
        Comparator.comparingLong((Arc arc) -> region.wanted.getLong(arc.first))
            .thenComparingInt(Arc::first)
            .thenComparingInt(Arc::second));
  }

  /** Narrows the bounds along the arcs. False if that leaves a task no start, or work ran out. */
  boolean tighten() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Arc arc : arcs) {
        long start = Math.min(earliest[arc.first] + arc.offset, Limits.TIME + 1);
        if (start > earliest[arc.second]) {
          earliest[arc.second] = start;
          pushedBy[arc.second] = arc.first;
          changed = true;
        }
      }
      if (findsNoStart() || !work.spend(arcs.size() / 4)) {
        return false;
      }
    }
    for (boolean changed = true; changed && work.spend(arcs.size() / 4); ) {
      changed = false;
      for (int k = arcs.size() - 1; k >= 0; k--) {
        Arc arc = arcs.get(k);
        changed |= latest[arc.second] - arc.offset < latest[arc.first];
        latest[arc.first] = Math.min(latest[arc.first], latest[arc.second] - arc.offset);
      }
    }
    return !work.isSpent();
  }

  /** Whether {@link #tighten} proved that there is no solution. */
  boolean isRefuted() {
    return stuck != NONE;
  }

  /**
   * Ends open windows. Once the resources have ceased to change and every task is released, a
   * stretch that no task or lag covers can be cut out of a solution, so none need be later.
   */
  void applyHorizon() {
    TaskTable tasks = timetable.tasks;
    long[] lengths = new long[region.size()];
    long horizon = -Limits.TIME;
    for (Arc arc : arcs) {
      lengths[arc.first] = Math.max(lengths[arc.first], arc.offset);
    }
    for (int place = 0; place < lengths.length; place++) {
      int slot = region.slot(place);
      horizon = Math.max(horizon, earliest[place]);
      for (int use = tasks.loadCount(slot) - 1; use >= 0; use--) {
        horizon =
            Math.max(horizon, timetable.resources.get(tasks.resource(slot, use)).lastChange());
      }
      lengths[place] = Math.max(lengths[place], tasks.duration(slot));
      horizon = Math.max(horizon, place == SEED ? horizon : tasks.start(slot));
    }
    for (long length : lengths) {
      horizon = Math.min(Limits.TIME, horizon + length);
    }
    for (int place = 0; place < lengths.length; place++) {
      latest[place] = Math.min(latest[place], horizon);
    }
  }

  /** Names the chain that left a task no start, or else the one that raised the seed's first. */
  void blameChain(Evidence evidence) {
    int place = stuck == NONE ? SEED : stuck;
    if (cyclic) {
      evidence.clear();
      evidence.setKind(Refusal.Kind.CYCLE);
    } else if (stuck != NONE) {
      blame(heldAhead[place], evidence);
    }
    for (; ; place = pushedBy[place]) {
      blame(place == SEED ? NONE : region.slot(place), evidence);
      if (pushedBy[place] == NONE) {
        blame(heldBack[place], evidence);
        return;
      }
      if (cyclic && pushedBy[place] == SEED) {
        return;
      }
    }
  }

  /** Names the region's tasks, and those outside that bound them. */
  void blameAll(Evidence evidence) {
    for (int place = 0; place < region.size(); place++) {
      blame(place == SEED ? NONE : region.slot(place), evidence);
      blame(heldBack[place], evidence);
      blame(heldAhead[place], evidence);
    }
  }

  private void read(Link link, int place) {
    int other = link.other(region.slot(place));
    long offset = timetable.links.offset(link);
    if (region.contains(other)) {
      if (other == link.second) {
        arcs.add(new Arc(place, region.place(other), offset));
      }
    } else if (other == link.first) {
      long start = (relaxed ? timetable.earliest(other) : timetable.tasks.start(other)) + offset;
      if (start > earliest[place] || (start == earliest[place] && other < heldBack[place])) {
        earliest[place] = start;
        heldBack[place] = other;
      }
    } else {
      long start = (relaxed ? timetable.latest(other) : timetable.tasks.start(other)) - offset;
      if (start < latest[place] || (start == latest[place] && other < heldAhead[place])) {
        latest[place] = start;
        heldAhead[place] = other;
      }
    }
  }

  /** The links held before the call, so any cycle of pushes runs through the seed. */
  private boolean findsNoStart() {
    int place = pushedBy[SEED];
    while (place != NONE && place != SEED) {
      place = pushedBy[place];
    }
    cyclic = place == SEED;
    stuck = cyclic ? SEED : NONE;
    for (place = 0; place < earliest.length && stuck == NONE; place++) {
      stuck = earliest[place] > latest[place] ? place : NONE;
    }
    return stuck != NONE;
  }

  private void blame(int slot, Evidence evidence) {
    if (slot != NONE) {
      evidence.add(timetable.tasks.handle(slot));
    }
  }

  private static int[] nones(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}
