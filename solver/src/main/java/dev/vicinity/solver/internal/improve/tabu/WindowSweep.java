package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Runs tabu search on overlapping windows of a solution, from the first to the last, and can be
 * paused. The longest paths into a window and out of it stay fixed, so that a move costs the size
 * of the window and the makespan never rises.
 */
final class WindowSweep {
  private final Shop shop;
  private final int width;
  private final long patience;
  private final SplittableRandom random;
  private final int[] order;
  private final int[] place;

  /** Up to date before the window. */
  private final int[] end;

  /** Up to date after the window. */
  private final int[] rest;

  /** The rest of the next task on each task's machine, as the sweep found them. */
  private final int[] restOfNext;

  private final OrderSlice.Border early;
  private final OrderSlice.Border late;
  private int from;
  private int to;
  private @Nullable TabuSearch search;

  /** Prepares windows of so many tasks, each searched until so many moves gain nothing. */
  WindowSweep(Shop shop, int[] solution, int width, long patience, SplittableRandom random) {
    this.shop = shop;
    this.width = width;
    this.patience = patience;
    this.random = random;
    order = shop.centred(solution);
    place = OrderSlice.places(order);
    end = new int[shop.size + 1];
    rest = shop.rests(order, shop.makespan(shop.ends(order)));
    restOfNext = new int[shop.size];
    early = new OrderSlice.Border(new int[shop.machines], (in, out, gap) -> end[out] + gap);
    late = new OrderSlice.Border(new int[shop.machines], (in, out, gap) -> rest[out] + gap);
    for (int at = shop.size - 1; at >= 0; at--) {
      int task = order[at];
      if (shop.machine[task] != Shop.NONE) {
        restOfNext[task] = late.byMachine()[shop.machine[task]];
        late.byMachine()[shop.machine[task]] = rest[task];
      }
    }
  }

  /** The solution as it stands. */
  int[] order() {
    return order;
  }

  /** Goes on until the budget's work reaches a mark. Returns whether the sweep is over. */
  boolean advance(Budget budget, long until) {
    while (from < shop.size && budget.work() < until) {
      if (search == null) {
        search = open(budget);
      } else if (search.advance(budget, until, 0, patience)) {
        close(search.shop.centred(search.best()));
        search = null;
      }
    }
    return from == shop.size;
  }

  private TabuSearch open(Budget budget) {
    // The last window takes in a remnant that is too short for a window of its own.
    int stop = shop.size - from < width + width / 4 ? shop.size : from + width;
    for (; to < stop; to++) {
      if (shop.machine[order[to]] != Shop.NONE) {
        late.byMachine()[shop.machine[order[to]]] = restOfNext[order[to]];
      }
    }
    OrderSlice window = new OrderSlice(order, place, from, to);
    Shop part = window.cut(shop, early, late);
    budget.spend(12 * part.passWork() + part.sortWork());
    return new TabuSearch(part, window.present(), random);
  }

  private void close(int[] solution) {
    int[] tasks = new OrderSlice(order, place, from, to).translate(solution);
    for (int k = 0; k < tasks.length; k++) {
      order[from + k] = tasks[k];
      place[tasks[k]] = from + k;
    }
    for (int stop = to == shop.size ? to : from + (width + 1) / 2; from < stop; from++) {
      shop.append(order[from], end, early.byMachine());
    }
  }
}
