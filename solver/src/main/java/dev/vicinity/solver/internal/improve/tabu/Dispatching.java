package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.improve.FrontQueue;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * One pass of dispatching, which can be paused. A free machine takes the task that a {@link
 * DispatchRule} scores highest, and may idle for one that is on its way. The look at the next
 * machine's queue follows Holthaus and Rajendran (1997).
 */
final class Dispatching {
  /** How many of a queue's front tasks are scored, which keeps a pass near-linear. */
  private static final int FRONT = 31;

  private static final int NEVER = Integer.MAX_VALUE;
  private static final double RANK_SCALE = 1 << 10;
  private static final int STEPS_PER_UNIT = 16;

  private final Shop shop;
  private final DispatchRule rule;
  private final double perMean;

  /** The part of a task's score that does not change, negated and scaled to an int. */
  private final int[] rank;

  private final int[] start;
  private final int[] unplaced;

  /** For each machine: when it is free, and when it next chooses. */
  private final int[] free;

  private final int[] wake;

  /** For each machine: the work that is queued or on its way, and all its work not yet begun. */
  private final long[] queued;

  private final long[] left;

  /** For each machine: the tasks on their way by arrival, and those that are there by rank. */
  private final FrontQueue[] coming;

  private final FrontQueue[] waiting;

  /** Machines that wake, and numbered after them the tasks that start without a machine. */
  private final LongHeapPriorityQueue events = new LongHeapPriorityQueue();

  /** When the first of the tasks that a break kept from the last choice can start. */
  private int reopens;

  private long allLeft;
  private long steps;
  private boolean tooLong;

  Dispatching(Shop shop, DispatchRule rule, Budget budget) {
    budget.spend(3 * shop.passWork());
    this.shop = shop;
    this.rule = rule;
    start = shop.release.clone();
    unplaced = new int[shop.size];
    rank = new int[shop.size];
    free = new int[shop.machines];
    wake = new int[shop.machines];
    queued = new long[shop.machines];
    left = new long[shop.machines];
    coming = new FrontQueue[shop.machines];
    waiting = new FrontQueue[shop.machines];
    Arrays.fill(wake, NEVER);
    Arrays.setAll(coming, machine -> new FrontQueue(FRONT));
    Arrays.setAll(waiting, machine -> new FrontQueue(FRONT));
    perMean = 1 / Math.max(1, Arrays.stream(shop.duration).average().orElse(1));
    int[] rest = new int[shop.size + 1];
    for (int k = shop.size - 1; k >= 0; k--) {
      int task = shop.ranked(k);
      int tail = Math.max(shop.delivery[task], shop.after.reach(rest, task));
      rest[task] = tail + shop.duration[task];
      double score =
          rule.work() * Math.sqrt(tail * perMean)
              - rule.shortness() * logarithm(0.1 + shop.duration[task] * perMean);
      rank[task] = (int) (-RANK_SCALE * score);
      unplaced[task] = shop.before.first[task + 1] - shop.before.first[task];
      if (shop.machine[task] != Shop.NONE) {
        left[shop.machine[task]] += shop.duration[task];
        allLeft += shop.duration[task];
      }
      if (unplaced[task] == 0) {
        makeReady(task);
      }
    }
  }

  /** To base 2 and within 0.09, from the bits: quick, and the same on every platform. */
  private static double logarithm(double value) {
    return Double.doubleToRawLongBits(value) * 0x1p-52 - Double.MAX_EXPONENT;
  }

  /** Goes on until the budget's work reaches a mark. Returns whether the pass is over. */
  boolean advance(Budget budget, long until) {
    while (!events.isEmpty() && !tooLong) {
      long event = events.dequeueLong();
      int now = Pair.first(event);
      int subject = Pair.second(event);
      if (subject >= shop.machines) {
        begin(subject - shop.machines, now);
      } else if (wake[subject] == now) {
        wake[subject] = NEVER;
        choose(subject, now);
      }
      steps += STEPS_PER_UNIT;
      if (steps >= 256 * STEPS_PER_UNIT) {
        pay(budget);
        if (budget.work() >= until) {
          return false;
        }
      }
    }
    pay(budget);
    return true;
  }

  private void pay(Budget budget) {
    budget.spend(steps / STEPS_PER_UNIT);
    steps = 0;
  }

  /** The schedule, once the pass is over. Its makespan is past the span if it was given up. */
  ShopSchedule result() {
    return tooLong ? new ShopSchedule(start, Integer.MAX_VALUE) : ShopSchedule.of(shop, start);
  }

  private void makeReady(int task) {
    int machine = shop.machine[task];
    start[task] = shop.opening(task, start[task]);
    if (machine == Shop.NONE) {
      events.enqueue(Pair.of(start[task], shop.machines + task));
    } else {
      coming[machine].add(task, start[task]);
      queued[machine] += shop.duration[task];
      wakeAt(machine, start[task]);
    }
  }

  private void wakeAt(int machine, int time) {
    int when = Math.max(time, free[machine]);
    if (when < wake[machine]) {
      wake[machine] = when;
      events.enqueue(Pair.of(when, machine));
    }
  }

  private void choose(int machine, int now) {
    FrontQueue near = coming[machine];
    FrontQueue here = waiting[machine];
    while (near.size() > 0 && near.firstKey() <= now) {
      int task = near.remove(0);
      here.add(task, rank[task]);
    }
    reopens = NEVER;
    int index = best(here, now, NEVER);
    if (index < 0) {
      wakeAt(machine, reopens);
    }
    if (index >= 0 && near.size() > 0) {
      int chosen = here.task(index);
      int awaited = near.task(best(near, now, NEVER));
      if (start[awaited] < now + shop.duration[chosen]
          && score(awaited, now) > score(chosen, now)) {
        index = best(here, now, start[awaited] - now);
      }
    }
    if (index >= 0) {
      int task = here.remove(index);
      free[machine] = now + shop.duration[task];
      queued[machine] -= shop.duration[task];
      left[machine] -= shop.duration[task];
      allLeft -= shop.duration[task];
      begin(task, now);
    }
    if (index >= 0 && here.size() > 0) {
      wakeAt(machine, now);
    } else if (near.size() > 0) {
      wakeAt(machine, near.firstKey());
    }
  }

  /** Where in a queue's front the best task of at most some duration is, or -1. */
  private int best(FrontQueue queue, int now, int longest) {
    int best = -1;
    double highest = Double.NEGATIVE_INFINITY;
    int count = queue.size();
    for (int index = 0; index < count; index++) {
      int task = queue.task(index);
      if (shop.duration[task] <= longest
          && (queue != waiting[shop.machine[task]] || isOpen(task, now))) {
        double score = count == 1 ? 0 : score(task, now);
        if (best < 0 || score > highest) {
          best = index;
          highest = score;
        }
      }
    }
    return best;
  }

  /** Whether the calendars let a task start now. If not, notes when they will. */
  private boolean isOpen(int task, int now) {
    int opening = shop.opening(task, now);
    steps += shop.breaks == null ? 0 : 4;
    reopens = opening > now ? Math.min(reopens, opening) : reopens;
    return opening == now;
  }

  private double score(int task, int now) {
    steps += 2;
    int begins = Math.max(now, start[task]);
    double score = -rank[task] / RANK_SCALE - rule.idling() * (begins - now) * perMean;
    int next = shop.after.firstNeighbour[task];
    int machine = next == shop.size ? Shop.NONE : shop.machine[next];
    if (machine != Shop.NONE) {
      long backlog = Math.max(now, free[machine]) + queued[machine];
      double wait = Math.max(0, backlog - begins - shop.duration[task]) * perMean;
      double mean = (double) allLeft / shop.machines * perMean;
      score -= rule.queueing() * logarithm(1 + wait);
      score += rule.load() * (left[machine] * perMean - mean) / Math.sqrt(1 + mean);
    }
    return score;
  }

  private void begin(int task, int now) {
    start[task] = now;
    int end = now + shop.duration[task];
    tooLong |= end > Shop.SPAN;
    Arcs after = shop.after;
    for (int arc = after.first[task]; arc < after.first[task + 1]; arc++, steps++) {
      int next = after.other[arc];
      start[next] = Math.max(start[next], end + after.gap[arc]);
      if (--unplaced[next] == 0) {
        makeReady(next);
      }
    }
  }
}
