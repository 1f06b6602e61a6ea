package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One pass of a {@link SerialScheduler}, forward or in mirrored time.
 *
 * <p>The tasks of a {@linkplain Network block} are placed one after another, with no other task in
 * between. When one of them fits only too late for a maximum delay, the task at the other end of
 * that delay is unscheduled and placed again later in time (Franck, Neumann and Schwindt, 2001).
 * Unscheduling thus stays within the block, and its cost is limited by the block's size.
 */
final class SerialPass {

  /** How often a block may unschedule in one attempt: so often for each task, and some more. */
  private static final int RETRIES_PER_TASK = 32;

  private static final int RETRIES_PER_BLOCK = 256;

  /** One in so many tasks that unschedule another goes ahead of it, which tries other orders. */
  private static final int OVERTAKING = 4;

  private final Timing timing;
  private final Plan plan;
  private final Network network;
  private final int[] order;

  /** Whether the priorities are the starts of an earlier schedule. */
  private final boolean justifying;

  private final Budget budget;
  private final Gate gate;
  private final ResourceLoads loads;

  /** A placed task's start, and any other task's earliest start. */
  private final int[] start;

  /** The tasks that each resource made wait, in order, laid out like the uses by resource. */
  private final int[] history;

  private final int[] waits;
  private final boolean[] waited;

  /** Whether a task is in the loads. */
  private final boolean[] placed;

  /** The tasks of the present block that are still to place, as pairs of a key and a rank. */
  private final LongHeapPriorityQueue pending = new LongHeapPriorityQueue();

  private final SplittableRandom random;
  private int[] priority = IntArrays.EMPTY_ARRAY;
  private int[] key = IntArrays.EMPTY_ARRAY;
  private long steps;
  private int lastEnd = Integer.MIN_VALUE;

  private boolean overflow;

  /** Whether a block has broken a precedence, after which no other gets a second attempt. */
  private boolean broken;

  /** Prepares to turn {@code start} from earliest starts into starts. */
  SerialPass(
      Timing timing,
      boolean mirrored,
      boolean justifying,
      int[] capacity,
      int[] start,
      Gate gate,
      Budget budget) {
    this.gate = gate;
    this.timing = timing;
    this.justifying = justifying;
    this.start = start;
    this.budget = budget;
    plan = timing.plan;
    network = mirrored ? plan.backward : plan.forward;
    order = network.order();
    // Each arc is followed here and again when the schedule is judged. Each use walks a tree.
    budget.spend(network.head.length / 8 + plan.useTask.length * 3L / 2);
    Calendars calendars = mirrored ? plan.mirroredCalendars : plan.calendars;
    int origin = Arrays.stream(start).min().orElse(0);
    loads = new ResourceLoads(plan, calendars, capacity, origin, budget);
    history = new int[plan.useTask.length];
    waits = new int[capacity.length];
    waited = new boolean[plan.size];
    placed = new boolean[plan.size];
    random = new SplittableRandom(budget.work());
  }

  /** Places every task. Returns false if one would pass the limit on values. */
  boolean run(int[] priorities) {
    priority = priorities;
    key = priorities.clone();
    int[] block = network.block;
    int[] blockPriority = priorities.clone();
    int[] unplaced = new int[plan.size];
    for (int task : order) {
      blockPriority[block[task]] = Math.min(blockPriority[block[task]], priority[task]);
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        int head = network.head[arc];
        if (block[head] != block[task]) {
          unplaced[block[head]]++;
        } else if (network.lag[arc] >= 0 && network.ascends(task, arc)) {
          key[head] = Math.max(key[head], key[task]);
        }
      }
    }
    LongHeapPriorityQueue eligible = new LongHeapPriorityQueue();
    for (int task = 0; task < plan.size; task++) {
      if (block[task] == task && unplaced[task] == 0) {
        eligible.enqueue(Pair.of(blockPriority[task], task));
      }
    }
    while (!eligible.isEmpty() && !overflow) {
      int next = Pair.second(eligible.dequeueLong());
      int from = network.blockEdge(next, -1);
      int to = network.blockEdge(next, 1) + 1;
      placeBlock(from, to);
      for (int rank = from; rank < to; rank++) {
        int task = order[rank];
        lastEnd = Math.max(lastEnd, start[task] + plan.duration[task]);

        for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
          int head = network.head[arc];
          if (block[head] != next) {
            raise(head, start[task] + network.lag[arc]);
            if (--unplaced[block[head]] == 0) {
              eligible.enqueue(Pair.of(blockPriority[block[head]], block[head]));
            }
          }
        }
      }
    }
    return !overflow;
  }

  /** Places a block, given as a range of ranks, among the other tasks or else after them all. */
  private void placeBlock(int from, int to) {
    if (to - from == 1) {
      if (moveToFit(order[from], true)) {
        place(order[from]);
      }
      return;
    }
    int[] release = new int[to - from];
    Arrays.setAll(release, k -> start[order[from + k]]);
    if (!attempt(from, to) && !broken) {
      for (int rank = from; rank < to; rank++) {
        unschedule(order[rank]);
        start[order[rank]] = release[rank - from];
        raise(order[rank], lastEnd);
      }
      broken = !attempt(from, to);
    }
  }

  /** Places the tasks of a block. Returns false if it had to break a precedence. */
  private boolean attempt(int from, int to) {
    long retries = RETRIES_PER_BLOCK + (long) RETRIES_PER_TASK * (to - from);
    boolean kept = true;
    for (int rank = from; rank < to; rank++) {
      pending.enqueue(Pair.of(key[order[rank]], rank));
    }
    while (!pending.isEmpty()) {
      int task = order[Pair.second(pending.dequeueLong())];
      if (!moveToFit(task, false)) {
        continue;
      }
      boolean unscheduled = false;
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        int head = network.head[arc];
        long needed = start[task] + network.lag[arc];
        if (needed <= start[head] || network.block[head] != network.block[task]) {
          continue;
        }
        if (placed[head] && retries-- <= 0) {
          kept = false;
          continue;
        }
        if (placed[head]) {
          int uses = plan.firstUse[head + 1] - plan.firstUse[head];
          budget.spend(2 + uses + (network.first[head + 1] - network.first[head]) / 16);
          unschedule(head);
          pending.enqueue(Pair.of(key[head], network.rank[head]));
          unscheduled = true;
        }
        raise(head, needed);
      }
      if (unscheduled && random.nextInt(OVERTAKING) != 0) {
        pending.enqueue(Pair.of(key[task], network.rank[task]));
      } else {
        place(task);
      }
    }
    return kept;
  }

  /**
   * Moves a task's start to the first time at which it fits. Returns false past the limit on
   * values.
   */
  private boolean moveToFit(int task, boolean settled) {
    budget.pace(steps++, plan.size);
    // A task's old place stays open to it, so that justifying does not make a schedule longer.
    long open = justifying ? priority[task] : timing.latestStart(task);
    long from = waited[task] ? start[task] : Math.max(start[task], Math.min(lookBack(task), open));

    long time;
    long admitted = from;
    do {
      time = loads.earliestFit(task, admitted);
      admitted = gate.admit(task, time, settled);
    } while (admitted > time);
    overflow |= time + plan.duration[task] > Problem.LIMIT;
    raise(task, time);
    if (overflow) {
      return false;
    }
    if (time > from && !waited[task]) {
      waited[task] = true;
      for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
        int resource = plan.useResource[use];
        history[plan.usesByResource.first[resource] + waits[resource]++] = task;
      }
    }
    return true;
  }

  /** The earliest time at which a task looks for a gap. */
  private int lookBack(int task) {
    int floor = Integer.MIN_VALUE;
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      int resource = plan.useResource[use];
      if (waits[resource] >= SerialScheduler.LOOK_BACK) {
        int slot = plan.usesByResource.first[resource] + waits[resource];
        floor = Math.max(floor, start[history[slot - SerialScheduler.LOOK_BACK]]);
      }
    }
    return floor;
  }

  private void place(int task) {
    loads.add(task, start[task], 1);
    placed[task] = true;
  }

  private void unschedule(int task) {
    if (placed[task]) {
      loads.add(task, start[task], -1);
      placed[task] = false;
    }
  }

  /** A time past the limit is kept just past it, where placing the task will fail. */
  private void raise(int task, long time) {
    start[task] = (int) Math.min(Integer.MAX_VALUE, Math.max(start[task], time));
  }
}
