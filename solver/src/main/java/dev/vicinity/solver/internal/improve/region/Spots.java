package dev.vicinity.solver.internal.improve.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The spots that may still hold overloads, and the regions that are cut around them. */
final class Spots {
  /** The starts in a spot that the local repair takes in one piece. */
  private static final int STRETCH = 2048;

  /** The starts in each margin of a region, at the first try. */
  private static final int REPAIR_MARGIN = 128;

  private static final int SEARCH_MARGIN = 64;

  private static final Comparator<Spot> TURN =
      Comparator.comparingInt(Spot::tries).thenComparingInt(Spot::from);

  private final OverloadedSchedule schedule;

  /** The spots that are in no region. */
  private List<Spot> waiting = new ArrayList<>();

  /** The regions that are being worked on, by their beginnings. They do not overlap. */
  private final TreeMap<Integer, Region> regions = new TreeMap<>();

  /** Covers all time with long stretches, and between them seams that hold both their margins. */
  Spots(OverloadedSchedule schedule) {
    this.schedule = schedule;
    int last = schedule.index.lastEnd();
    for (int time = schedule.from; time < last; ) {
      int end = schedule.after(time, STRETCH);
      end = schedule.after(end, STRETCH / 4) >= last ? last : end;
      waiting.add(new Spot(time, end, 0, 0));
      time = Math.min(last, schedule.after(end, 5 * REPAIR_MARGIN / 2));
      if (end < time) {
        waiting.add(new Spot(end, time, 1, 0));
      }
    }
  }

  boolean isEmpty() {
    return waiting.isEmpty() && regions.isEmpty();
  }

  /** How much is left to do: the spots, and the tasks that start in them. */
  long extent() {
    return Stream.concat(waiting.stream(), regions.values().stream().map(Region::spot))
        .mapToLong(spot -> 1 + schedule.startsIn(spot.from(), spot.to()))
        .sum();
  }

  /** Cuts up to so many more regions, around the spots that have been tried least. */
  List<Region> cut(int most) {
    waiting.sort(TURN);
    List<Region> cut = new ArrayList<>();
    List<Spot> left = new ArrayList<>();
    int next = 0;
    while (next < waiting.size() && cut.size() < most) {
      int first = next;
      Spot spot = waiting.get(next++);
      while (next < waiting.size() && mayJoin(spot, waiting.get(next))) {
        spot = spot.joining(waiting.get(next++));
      }
      Region region = around(spot);
      Map.Entry<Integer, Region> before = regions.lowerEntry(region.to());
      if (before == null || before.getValue().to() <= region.from()) {
        regions.put(region.from(), region);
        cut.add(region);
      } else {
        left.addAll(waiting.subList(first, next));
      }
    }
    left.addAll(waiting.subList(next, waiting.size()));
    waiting = left;
    return cut;
  }

  /** Frees a region's span, and puts other spots in the place of its own. */
  void release(Region region, List<Spot> left) {
    regions.remove(region.from());
    waiting.addAll(left);
  }

  /** The local repair takes near spots together, since it passes overloads from one to the next. */
  private boolean mayJoin(Spot spot, Spot next) {
    return spot.tries() == next.tries()
        && spot.tries() % 2 == 1
        && next.from() < schedule.after(spot.to(), margin(spot))
        && next.to() <= schedule.after(spot.from(), Math.max(STRETCH, margin(spot)));
  }

  private Region around(Spot spot) {
    long margin = margin(spot);
    return new Region(
        Math.min(spot.from(), schedule.before(spot.from(), margin)),
        Math.max(spot.to(), schedule.after(spot.to(), margin)),
        spot);
  }

  private static long margin(Spot spot) {
    return spot.isHard()
        ? (long) SEARCH_MARGIN << Math.min(spot.widenings(), Integer.SIZE)
        : (long) REPAIR_MARGIN << spot.doublings();
  }
}
