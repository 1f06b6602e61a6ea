package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * Turns a schedule into a partial order by chaining (Policella, Cesta, Oddi and Smith, 2007). Each
 * task takes its units of a resource from tasks that had ended before it, and must then follow
 * those. Any starts that keep the order overload nothing, and the given ones keep it.
 *
 * <p>Units go in lots, so nothing is sized by a capacity, and there are at most two arcs a use.
 */
final class Chains {
  /** Hears that one task must end before another starts. */
  interface Arcs {
    void add(int before, int after);
  }

  /** A step moves or reads one lot. There are many where many tasks run at once. */
  private static final int STEPS_PER_UNIT = 128;

  private static final int STEPS_PER_TASK = 16;
  private static final int STEPS_PER_PAYMENT = 1 << 16;

  private final Wiring wiring;
  private final Budget budget;
  private final int[] values;
  private final Arcs arcs;
  private final Int2ObjectOpenHashMap<Pool> pools = new Int2ObjectOpenHashMap<>();

  /** For each lot: who leaves it, when in the new schedule, and how much of it is left. */
  private final IntArrayList holders = new IntArrayList();

  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList amounts = new IntArrayList();

  /** Scratch: the lots that come free at once. */
  private final LongArrayList released = new LongArrayList();

  private long steps;

  Chains(Wiring wiring, int[] values, Budget budget, Arcs arcs) {
    this.budget = budget;
    this.wiring = wiring;
    this.values = values;
    this.arcs = arcs;
  }

  /**
   * Chains the next task in the order of starts, and returns the first time from a given one at
   * which its units are free. That is no later than its start, if the given time is not.
   */
  int place(int task, int earliest) {
    Groups uses = wiring.uses;
    int start = earliest;
    for (int k = uses.first[task]; k < uses.first[task + 1]; k++) {
      Pool pool = pool(uses.members[k]);
      pool.release(wiring.start(task, values));
      pool.wanted += wiring.height(uses.members[k], values);
      start = Math.max(start, pool.firstTime());
    }
    for (int k = uses.first[task]; k < uses.first[task + 1]; k++) {
      pool(uses.members[k]).take(task, start);
    }
    steps += STEPS_PER_TASK;
    if (steps >= STEPS_PER_PAYMENT) {
      budget.spend(steps / STEPS_PER_UNIT);
      steps = 0;
    }
    return start;
  }

  private Pool pool(int use) {
    return pools.computeIfAbsent(
        wiring.problem.useResource[use],
        (int resource) -> new Pool(Term.value(wiring.problem.capacity[resource], values)));
  }

  private final class Pool {
    /** Lots in use, by their old ends. */
    private final LongHeapPriorityQueue busy = new LongHeapPriorityQueue();

    /** Lots that are free in the old schedule, sorted by their new ends. */
    private final LongArrayList idle = new LongArrayList();

    private long untouched;
    private long wanted;

    Pool(int capacity) {
      untouched = capacity;
    }

    /** Merges the lots in from the back, so that none of the idle ones moves twice. */
    void release(int now) {
      released.clear();
      while (!busy.isEmpty() && Pair.first(busy.firstLong()) <= now) {
        int lot = Pair.second(busy.dequeueLong());
        released.add(Pair.of(ends.getInt(lot), lot));
      }
      Arrays.sort(released.elements(), 0, released.size());
      int unmoved = idle.size();
      idle.size(unmoved + released.size());
      long[] lots = idle.elements();
      for (int k = released.size() - 1; k >= 0; k--) {
        int place = ~Arrays.binarySearch(lots, 0, unmoved, released.getLong(k));
        System.arraycopy(lots, place, lots, place + k + 1, unmoved - place);
        lots[place + k] = released.getLong(k);
        steps += (unmoved - place) / 4;
        unmoved = place;
      }
    }

    int firstTime() {
      int time = Integer.MIN_VALUE;
      long free = untouched;
      for (int k = 0; free < wanted && k < idle.size(); k++, steps++) {
        time = Pair.first(idle.getLong(k));
        free += amounts.getInt(Pair.second(idle.getLong(k)));
      }
      return time;
    }

    /** Takes the lots that came free last, which leaves the earlier ones to others. */
    void take(int task, int start) {
      if (wanted == 0) {
        return;
      }
      long missing = wanted;
      for (int k = placeOf(Pair.of(start, Integer.MAX_VALUE)) - 1; k >= 0 && missing > 0; k--) {
        int lot = Pair.second(idle.getLong(k));
        int taken = (int) Math.min(missing, amounts.getInt(lot));
        arcs.add(holders.getInt(lot), task);
        missing -= taken;
        amounts.set(lot, amounts.getInt(lot) - taken);
        if (amounts.getInt(lot) == 0) {
          idle.removeLong(k);
          steps += (idle.size() - k) / 4;
        }
      }
      untouched -= missing;
      busy.enqueue(Pair.of(wiring.end(task, values), holders.size()));
      holders.add(task);
      ends.add(start + wiring.duration(task, values));
      // A point that is listed twice on a strict resource still takes the one unit only.
      amounts.add(wiring.duration(task, values) == 0 ? 1 : (int) wanted);
      untouched = Math.max(0, untouched);
      wanted = 0;
    }

    private int placeOf(long key) {
      return ~Arrays.binarySearch(idle.elements(), 0, idle.size(), key);
    }
  }
}
