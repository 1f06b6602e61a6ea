package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.model.Pair;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tasks on machines, with times from 0. A task starts no sooner than its release, and the makespan
 * is at least its end plus its delivery. Precedences lead to higher numbers, or in a mirror to
 * lower ones. Immutable.
 *
 * <p>Any order of all tasks that follows the precedences is a solution: each machine takes its
 * tasks in that order, as early as it can. Under calendars, a task also waits until it fits between
 * two breaks.
 */
final class Shop {
  /** The machine of a task that needs none. */
  static final int NONE = -1;

  /** The longest makespan to work on. Seven of them still fit an int. */
  static final int SPAN = 1 << 28;

  final int size;
  final int machines;
  final int[] machine;
  final int[] duration;
  final int[] release;
  final int[] delivery;
  final Arcs before;
  final Arcs after;

  /** The calendars, if there are any. */
  final @Nullable Breaks breaks;

  private final boolean mirrored;

  /** The columns of the tasks. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Tasks(int machines, int[] machine, int[] duration, int[] release, int[] delivery) {}

  Shop(Tasks tasks, int[] from, int[] to, int[] gap, @Nullable Breaks breaks) {
    this(
        tasks,
        new Arcs(tasks.machine.length, to, from, gap),
        new Arcs(tasks.machine.length, from, to, gap),
        breaks,
        false);
  }

  private Shop(Tasks tasks, Arcs before, Arcs after, @Nullable Breaks breaks, boolean mirrored) {
    size = tasks.machine.length;
    machines = tasks.machines;
    machine = tasks.machine;
    duration = tasks.duration;
    release = tasks.release;
    delivery = tasks.delivery;
    this.before = before;
    this.after = after;
    this.breaks = breaks;
    this.mirrored = mirrored;
  }

  /**
   * The same shop in a time that runs backward from a given end, in constant time. The end matters
   * only to the calendars.
   */
  Shop mirror(int end) {
    Tasks tasks =
        new Tasks(machines, machine, duration, /* release= */ delivery, /* delivery= */ release);
    Breaks opposite = breaks == null ? null : breaks.mirror(end);
    return new Shop(tasks, /* before= */ after, /* after= */ before, opposite, !mirrored);
  }

  /** The first time from a given one at which the calendars let a task start. */
  int opening(int task, int time) {
    return breaks == null ? time : breaks.earliest(task, time);
  }

  /** The task of a rank in an order that follows the precedences. */
  int ranked(int rank) {
    return mirrored ? size - 1 - rank : rank;
  }

  /** The tasks by their times, which no precedence may lower, in an order that is a solution. */
  int[] orderBy(int[] time) {
    long[] keys = new long[size];
    Arrays.setAll(keys, rank -> Pair.of(time[ranked(rank)], ranked(rank)));
    KeySort.sort(keys, 0, size);
    int[] order = new int[size];
    Arrays.setAll(order, place -> Pair.second(keys[place]));
    return order;
  }

  /** Each task's earliest end in a solution, capped at twice the span, and a last 0. */
  int[] ends(int[] order) {
    int[] end = new int[size + 1];
    int[] free = new int[machines];
    for (int task : order) {
      append(task, end, free);
    }
    return end;
  }

  /** Puts a task after all those placed so far: sets its end, and when its machine is next free. */
  void append(int task, int[] end, int[] free) {
    int ready = Math.max(release[task], before.reach(end, task));
    int start = opening(task, machine[task] == NONE ? ready : Math.max(ready, free[machine[task]]));
    end[task] = Math.min(2 * SPAN, start + duration[task]);
    if (machine[task] != NONE) {
      free[machine[task]] = end[task];
    }
  }

  /** The makespan, given each task's end. */
  int makespan(int[] end) {
    int makespan = 0;
    for (int task = 0; task < size; task++) {
      makespan = Math.max(makespan, end[task] + delivery[task]);
    }
    return makespan;
  }

  /** Each task's least time from its start to a given makespan in a solution, and a last 0. */
  int[] rests(int[] order, int makespan) {
    return mirror(makespan).ends(reversed(order));
  }

  /** The same solution, ordered by the time midway between a task's earliest and latest starts. */
  int[] centred(int[] order) {
    int[] time = ends(order);
    int[] rest = rests(order, makespan(time));
    Arrays.setAll(time, task -> task == size ? 0 : time[task] - duration[task] - rest[task]);
    return orderBy(time);
  }

  /** The same solution in the mirror. */
  static int[] reversed(int[] order) {
    int[] reversed = new int[order.length];
    Arrays.setAll(reversed, place -> order[order.length - 1 - place]);
    return reversed;
  }

  /** The work of one pass over the tasks in an order. */
  long passWork() {
    return 1 + (before.steps(size) + machines) / 8 + (breaks == null ? 0 : size / 3);
  }

  /** The work of sorting the tasks. */
  long sortWork() {
    return 1L + size / 3;
  }
}
