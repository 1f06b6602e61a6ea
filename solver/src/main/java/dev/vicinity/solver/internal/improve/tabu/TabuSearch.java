package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.improve.tabu.IncrementalOrder.Side;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.SplittableRandom;

/**
 * Tabu search on one longest path, which can be paused. In each block of the path on one machine, a
 * task moves to an end of the block or an end moves inside (N7 of Zhang, Li, Guan and Rao, 2007).
 * Moves are judged by the estimate of Balas and Vazacopoulos (1998). A move is tabu if it turns
 * back a pair of tasks that was lately turned.
 */
final class TabuSearch {
  /** Moves past more tasks than this are sampled, which keeps a long block near-linear. */
  private static final int REACH = 16;

  private static final int TABLE_BITS = 13;

  /** A turned pair stays so for this many moves, and up to as many again. */
  private static final int TENURE = 7;

  private static final int STEPS_PER_UNIT = 32;

  /** Calendars make each step so many times as slow. */
  private static final int CALENDAR_FACTOR = 2;

  final Shop shop;
  private final IncrementalOrder state;
  private final SplittableRandom random;
  private final int[] path;
  private final int[] heads;

  /** By a hash of two tasks, the move from which the first may again go before the second. */
  private final long[] tabuUntil = new long[1 << TABLE_BITS];

  private final Choice allowed = new Choice();
  private final Choice tabu = new Choice();
  private final int[] best;
  private int makespan;
  private long moves;
  private long lastGain;
  private long steps;
  private boolean stuck;

  /** The move of least value so far, as two places on the path, with ties broken at random. */
  private final class Choice {
    int value;
    int ties;
    int from;
    int to;

    void consider(int estimate, int origin, int target) {
      if (ties == 0 || estimate < value) {
        value = estimate;
        ties = 0;
      }
      if (estimate == value && (ties++ == 0 || random.nextInt(ties) == 0)) {
        from = origin;
        to = target;
      }
    }
  }

  /** Starts from a solution whose makespan is within the span. */
  TabuSearch(Shop shop, int[] order, SplittableRandom random) {
    this.shop = shop;
    this.random = random;
    state = new IncrementalOrder(shop, order);
    path = new int[shop.size];
    heads = new int[shop.size];
    best = order.clone();
    makespan = state.makespan();
    steps = STEPS_PER_UNIT * (2 * shop.passWork() + 64);
  }

  /** The best solution so far, in an array that changes as the search goes on. */
  int[] best() {
    return best;
  }

  /** The makespan of the best solution. */
  int makespan() {
    return makespan;
  }

  /**
   * Goes on until the budget's work reaches a mark. Returns whether the search is over: it has met
   * a bound, has no move, or has made so many moves without a gain.
   */
  boolean advance(Budget budget, long until, int bound, long patience) {
    boolean over = false;
    while (!over && budget.work() < until) {
      do {
        over = stuck || makespan <= bound || moves - lastGain >= patience;
        stuck = stuck || (!over && !move());
      } while (!over && steps < 256 * STEPS_PER_UNIT);
      budget.spend(steps * (shop.breaks == null ? 1 : CALENDAR_FACTOR) / STEPS_PER_UNIT);
      steps = 0;
    }
    return over;
  }

  private boolean move() {
    allowed.ties = 0;
    tabu.ties = 0;
    int first = tracePath();
    while (first < path.length) {
      int last = first;
      while (last + 1 < path.length && state.forward.previous[path[last + 1]] == path[last]) {
        last++;
      }
      if (last > first) {
        considerBlock(first, last);
      }
      first = last + 1;
    }
    Choice choice = allowed.ties > 0 ? allowed : tabu;
    if (choice.ties == 0) {
      return false;
    }
    make(choice.from, choice.to);
    return state.makespan() <= Shop.SPAN;
  }

  /** Fills the back of {@link #path} with a random longest path, and returns where it begins. */
  private int tracePath() {
    int[] end = state.forward.end;
    int task = shop.size;
    int ties = 0;
    for (int at = shop.size - 1; state.hasLongestPathBy(at); at--, steps++) {
      int last = state.order[at];
      if (end[last] + shop.delivery[last] == state.makespan() && winsTie(++ties)) {
        task = last;
      }
    }
    int first = path.length;
    while (task != shop.size) {
      path[--first] = task;
      int cause = state.forward.previous[task];
      // A task that waits out a break is still held back by whatever made it too late.
      int start =
          shop.breaks == null
              ? end[task] - shop.duration[task]
              : Math.max(end[cause], state.forward.ready(task));
      ties = cause != shop.size && end[cause] == start ? 1 : 0;
      for (int arc = shop.before.first[task]; arc < shop.before.first[task + 1]; arc++) {
        if (end[shop.before.other[arc]] + shop.before.gap[arc] == start && winsTie(++ties)) {
          cause = shop.before.other[arc];
        }
      }
      task = ties == 0 ? shop.size : cause;
      steps += 6;
    }
    return first;
  }

  private boolean winsTie(int ties) {
    return ties == 1 || random.nextInt(ties) == 0;
  }

  private void considerBlock(int first, int last) {
    boolean front = canOpenSooner(state.forward, first, last);
    boolean back = canOpenSooner(state.backward, last, first);
    if (front || back) {
      consider(first, last);
      if (last > first + 1) {
        consider(last, first);
      }
    }
    for (int inner = first + 1; inner < last; inner++) {
      if (front) {
        consider(inner, first);
        if (inner > first + 1) {
          consider(first, inner);
        }
      }
      if (back) {
        consider(inner, last);
        if (inner < last - 1) {
          consider(last, inner);
        }
      }
    }
  }

  /**
   * A new task at one end of a block gains nothing unless it is released before the block opens.
   */
  private boolean canOpenSooner(Side side, int from, int to) {
    int opens = side.end[path[from]] - shop.duration[path[from]];
    int step = from < to ? 1 : -1;
    for (int at = from + step; at != to + step; at += step) {
      if (side.release[path[at]] < opens) {
        return true;
      }
    }
    return false;
  }

  private void consider(int from, int to) {
    int distance = Math.abs(to - from);
    Side side = from < to ? state.forward : state.backward;
    steps += 6;
    if ((distance > REACH && random.nextInt(distance) >= REACH / 2)
        || !state.canPass(side, path[from], path[to])) {
      return;
    }
    steps += 6 + 3L * distance;
    int estimate = estimate(side, from, to);
    if (allowed.ties > 0 && estimate > allowed.value) {
      return;
    }
    if (estimate < makespan || !isTabu(from, to)) {
      allowed.consider(estimate, from, to);
    } else {
      tabu.consider(0, from, to);
    }
  }

  /** The longest path through the tasks that a move reorders, if all other times stay. */
  private int estimate(Side side, int from, int to) {
    Side other = state.opposite(side);
    int step = from < to ? 1 : -1;
    int moved = path[from];
    int time = side.end[side.previous[moved]];
    for (int at = from + step; at != to + step; at += step) {
      heads[at] = side.start(path[at], time);
      time = heads[at] + shop.duration[path[at]];
    }
    int rest = other.start(moved, other.end[other.previous[path[to]]]);
    rest += shop.duration[moved];
    int longest = side.start(moved, time) + rest;
    for (int at = to; at != from; at -= step) {
      rest = other.start(path[at], rest) + shop.duration[path[at]];
      longest = Math.max(longest, heads[at] + rest);
    }
    return longest;
  }

  private boolean isTabu(int from, int to) {
    int step = from < to ? 1 : -1;
    for (int at = from + step; at != to + step; at += step) {
      if (tabuUntil[slot(Math.max(at, from), Math.min(at, from))] > moves) {
        return true;
      }
    }
    return false;
  }

  private int slot(int earlier, int later) {
    long pair = (long) path[earlier] * shop.size + path[later];
    return (int) ((pair * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - TABLE_BITS));
  }

  private void make(int from, int to) {
    int step = from < to ? 1 : -1;
    long until = ++moves + TENURE + random.nextInt(TENURE + 1);
    for (int at = from + step; at != to + step; at += step) {
      tabuUntil[slot(Math.min(at, from), Math.max(at, from))] = until;
    }
    int crossed = state.pass(from < to ? state.forward : state.backward, path[from], path[to]);
    steps += shop.before.steps(shop.size + 3 * crossed);
    if (state.makespan() < makespan) {
      makespan = state.makespan();
      lastGain = moves;
      state.aimAt(makespan - 1);
      System.arraycopy(state.order, 0, best, 0, best.length);
    }
  }
}
