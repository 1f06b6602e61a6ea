package dev.vicinity.solver.internal.improve.tabu;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Some consecutive places of a solution. Any solution of their tasks alone can take those places,
 * and the whole is still a solution.
 *
 * @param place the inverse of the order
 * @param to the place after the last
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record OrderSlice(int[] order, int[] place, int from, int to) {
  /**
   * The releases or the deliveries that the tasks on one side of a slice impose on it.
   *
   * @param byMachine the time for any task of a machine
   * @param byArc the time for a precedence
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Border(int[] byMachine, ArcTime byArc) {}

  /** The time that a precedence across a border sets for the task inside. */
  @FunctionalInterface
  interface ArcTime {
    int of(int inside, int outside, int gap);
  }

  /** The inverse of an order. */
  static int[] places(int[] order) {
    int[] place = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      place[order[at]] = at;
    }
    return place;
  }

  /** The present solution of the shop that {@link #cut} gives. */
  int[] present() {
    int[] identity = new int[to - from];
    Arrays.setAll(identity, task -> task);
    return identity;
  }

  /** The tasks as a shop of their own, numbered by their places from the first. */
  Shop cut(Shop shop, Border early, Border late) {
    int size = to - from;
    Shop.Tasks tasks =
        new Shop.Tasks(shop.machines, new int[size], new int[size], new int[size], new int[size]);
    IntArrayList tails = new IntArrayList(size);
    IntArrayList heads = new IntArrayList(size);
    IntArrayList gaps = new IntArrayList(size);
    for (int local = 0; local < size; local++) {
      int task = order[from + local];
      tasks.machine()[local] = shop.machine[task];
      tasks.duration()[local] = shop.duration[task];
      tasks.release()[local] = Math.max(shop.release[task], time(shop, shop.before, early, task));
      tasks.delivery()[local] = Math.max(shop.delivery[task], time(shop, shop.after, late, task));
      for (int arc = shop.after.first[task]; arc < shop.after.first[task + 1]; arc++) {
        if (holds(shop.after.other[arc])) {
          tails.add(local);
          heads.add(place[shop.after.other[arc]] - from);
          gaps.add(shop.after.gap[arc]);
        }
      }
    }
    Breaks breaks = shop.breaks == null ? null : shop.breaks.select(order, from, to);
    return new Shop(tasks, tails.toIntArray(), heads.toIntArray(), gaps.toIntArray(), breaks);
  }

  /** A solution of the shop that {@link #cut} gave, in the whole shop's numbers. */
  int[] translate(int[] solution) {
    return Arrays.stream(solution).map(local -> order[from + local]).toArray();
  }

  private boolean holds(int task) {
    return place[task] >= from && place[task] < to;
  }

  private int time(Shop shop, Arcs arcs, Border border, int task) {
    int time = shop.machine[task] == Shop.NONE ? 0 : border.byMachine[shop.machine[task]];
    for (int arc = arcs.first[task]; arc < arcs.first[task + 1]; arc++) {
      if (!holds(arcs.other[arc])) {
        time = Math.max(time, border.byArc.of(task, arcs.other[arc], arcs.gap[arc]));
      }
    }
    return time;
  }
}
