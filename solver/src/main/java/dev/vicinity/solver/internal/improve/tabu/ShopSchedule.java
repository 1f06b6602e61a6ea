package dev.vicinity.solver.internal.improve.tabu;

import java.util.Arrays;

/** The starts of a shop's tasks, which nobody changes, and the makespan that they give. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record ShopSchedule(int[] start, int makespan) {
  static ShopSchedule of(Shop shop, int[] start) {
    int makespan = 0;
    for (int task = 0; task < shop.size; task++) {
      makespan = Math.max(makespan, start[task] + shop.duration[task] + shop.delivery[task]);
    }
    return new ShopSchedule(start, makespan);
  }

  /** The earliest starts in an order. They are valid if the makespan is within the span. */
  static ShopSchedule following(Shop shop, int[] order) {
    int[] end = shop.ends(order);
    int[] start = new int[shop.size];
    Arrays.setAll(start, task -> end[task] - shop.duration[task]);
    return of(shop, start);
  }

  /** The same schedule in the shop's mirror. */
  ShopSchedule mirror(Shop shop) {
    int[] mirrored = new int[shop.size];
    Arrays.setAll(mirrored, task -> makespan - start[task] - shop.duration[task]);
    return new ShopSchedule(mirrored, makespan);
  }

  /** This one, unless the other is shorter. */
  ShopSchedule or(ShopSchedule other) {
    return other.makespan < makespan ? other : this;
  }
}
