package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;

/**
 * Moves every task as late as it can go and then as early, into any idle time that holds it (Valls,
 * Ballestín and Quintanilla, 2005). The makespan never rises.
 */
final class Justification {
  /** How many tasks of its machine one may pass, which keeps a pass near-linear. */
  private static final int LOOK_BACK = 128;

  private Justification() {}

  static ShopSchedule of(Shop shop, ShopSchedule schedule, Budget budget) {
    ShopSchedule late = advance(shop.mirror(schedule.makespan()), schedule.mirror(shop), budget);
    return advance(shop, late.mirror(shop), budget);
  }

  private static ShopSchedule advance(Shop shop, ShopSchedule schedule, Budget budget) {
    budget.spend(shop.sortWork() + (shop.breaks == null ? 0 : shop.size));
    int[] first =
        new Groups(Arrays.stream(shop.machine).map(m -> m + 1).toArray(), shop.machines + 1).first;
    int[] filled = first.clone();
    int[] opens = new int[shop.size];
    int[] closes = new int[shop.size];
    int[] start = new int[shop.size];
    int[] end = new int[shop.size + 1];
    long steps = 0;
    for (int task : shop.orderBy(schedule.start())) {
      int ready = shop.opening(task, Math.max(shop.release[task], shop.before.reach(end, task)));
      int length = shop.duration[task];
      start[task] = ready;
      if (shop.machine[task] != Shop.NONE) {
        int low = first[shop.machine[task] + 1];
        int top = filled[shop.machine[task] + 1]++;
        int slot = top;
        int floor = Math.max(low, top - LOOK_BACK);
        for (int k = top - 1; k >= floor && opens[k] >= ready + length; k--, steps++) {
          boolean fits =
              k == low
                  || (closes[k - 1] + length <= opens[k]
                      && shop.opening(task, Math.max(ready, closes[k - 1])) + length <= opens[k]);
          slot = fits ? k : slot;
        }
        start[task] = slot == low ? ready : shop.opening(task, Math.max(ready, closes[slot - 1]));
        System.arraycopy(opens, slot, opens, slot + 1, top - slot);
        System.arraycopy(closes, slot, closes, slot + 1, top - slot);
        opens[slot] = start[task];
        closes[slot] = start[task] + length;
      }
      end[task] = start[task] + length;
      steps += 32 + shop.before.first[task + 1] - shop.before.first[task];
      if (steps >= 1 << 14) {
        budget.spend(steps / 48);
        steps = 0;
      }
    }
    budget.spend(steps / 48);
    return ShopSchedule.of(shop, start);
  }
}
