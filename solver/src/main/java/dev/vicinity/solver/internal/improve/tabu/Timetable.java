package dev.vicinity.solver.internal.improve.tabu;

import java.util.Arrays;

/** The starts of a shop's tasks, which nobody changes, and the makespan that they give. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Timetable(int[] start, int makespan) {
  static Timetable of(Shop shop, int[] start) {
    int makespan = 0;
    for (int task = 0; task < shop.size; task++) {
      makespan = Math.max(makespan, start[task] + shop.duration[task] + shop.delivery[task]);
    }
    return new Timetable(start, makespan);
  }

  /** The earliest starts in an order. They are valid if the makespan is within the span. */
  static Timetable following(Shop shop, int[] order) {
    int[] end = shop.ends(order);
    int[] start = new int[shop.size];
    Arrays.setAll(start, task -> end[task] - shop.duration[task]);
    return of(shop, start);
  }

  /** The same schedule in the shop's mirror. */
  Timetable mirror(Shop shop) {
    int[] mirrored = new int[shop.size];
    Arrays.setAll(mirrored, task -> makespan - start[task] - shop.duration[task]);
    return new Timetable(mirrored, makespan);
  }

  /** This one, unless the other is shorter. */
  Timetable or(Timetable other) {
    return other.makespan < makespan ? other : this;
  }
}
