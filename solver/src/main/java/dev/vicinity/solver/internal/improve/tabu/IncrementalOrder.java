package dev.vicinity.solver.internal.improve.tabu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A solution that changes by moves on one machine, with its longest paths. The order of all tasks
 * is repaired between the two ends of a move, and paths are followed again only from there.
 */
final class IncrementalOrder {
  /** One direction of time. Its arrays have a last entry for no task, and its rules serve both. */
  static final class Side {
    final Arcs before;
    final Arcs after;
    final int[] release;

    /** The task before on the same machine. */
    final int[] previous;

    /** The longest path from this side's beginning through the task. */
    final int[] end;

    private Breaks.@Nullable Cache breaks;

    private Side(Shop shop) {
      before = shop.before;
      after = shop.after;
      release = shop.release;
      previous = new int[shop.size + 1];
      end = new int[shop.size + 1];
      breaks = shop.breaks == null ? null : shop.breaks.new Cache();
    }

    /** When a task starts if its machine is free from a time on. */
    int start(int task, int free) {
      int time = Math.max(ready(task), free);
      return breaks == null ? time : breaks.earliest(task, time);
    }

    /** When a task could start if its machine were free. */
    int ready(int task) {
      return Math.max(release[task], before.reach(end, task));
    }
  }

  final Shop shop;
  final Side forward;
  final Side backward;
  final int[] order;

  private final int[] place;

  /** The makespan of the tasks before each place. */
  private final int[] longest;

  private final int[] carried;
  private final int[] mark;

  /** Starts from a copy of a solution whose makespan is within the span. */
  IncrementalOrder(Shop shop, int[] solution) {
    this.shop = shop;
    int size = shop.size;
    forward = new Side(shop);
    backward = new Side(shop.mirror(0));
    order = solution.clone();
    place = new int[size];
    longest = new int[size + 1];
    carried = new int[size];
    mark = new int[size + 1];
    int[] last = new int[shop.machines + 1];
    Arrays.fill(last, size);
    Arrays.fill(backward.previous, size);
    for (int at = 0; at < size; at++) {
      int task = order[at];
      place[task] = at;
      forward.previous[task] = last[shop.machine[task] + 1];
      backward.previous[forward.previous[task]] = task;
      last[shop.machine[task] + 1] = shop.machine[task] == Shop.NONE ? size : task;
    }
    follow(0, size - 1);
    aimAt(makespan() - 1);
  }

  /** Under calendars, measures the backward paths from a time at which the schedule should end. */
  void aimAt(int end) {
    if (shop.breaks != null) {
      backward.breaks = shop.breaks.mirror(end).new Cache();
      follow(shop.size, shop.size - 1);
    }
  }

  int makespan() {
    return longest[shop.size];
  }

  Side opposite(Side side) {
    return side == forward ? backward : forward;
  }

  /** Whether a longest path ends at a place or before it. */
  boolean hasLongestPathBy(int at) {
    return at >= 0 && longest[at + 1] == makespan();
  }

  /**
   * Whether a task can surely go just past a later one of its machine, in a side's time. A cycle
   * needs a path from one of its successors to that one, which their times and places can rule out.
   */
  boolean canPass(Side side, int task, int past) {
    int[] rest = opposite(side).end;
    Arcs after = side.after;
    for (int arc = after.first[task]; arc < after.first[task + 1]; arc++) {
      int next = after.other[arc];
      if (next == past
          || (rest[next] - shop.duration[next] >= rest[past]
              && side.end[next] <= side.end[past] - shop.duration[past]
              && (place[next] < place[past]) == (side == forward))) {
        return false;
      }
    }
    return true;
  }

  /** Makes a move that {@link #canPass} allows. Returns how many places it crossed. */
  int pass(Side side, int task, int past) {
    int[] previous = side.previous;
    int[] next = opposite(side).previous;
    next[previous[task]] = next[task];
    previous[next[task]] = previous[task];
    next[task] = next[past];
    previous[next[past]] = task;
    previous[task] = past;
    next[past] = task;
    int from = place[task];
    int to = place[past];
    carry(side, from, to);
    follow(Math.min(from, to), Math.max(from, to));
    return Math.abs(to - from);
  }

  /** Takes the task at one place past another place, with all in between that must follow it. */
  private void carry(Side side, int from, int to) {
    int step = from < to ? 1 : -1;
    int count = 0;
    int write = from;
    for (int at = from; at != to + step; at += step) {
      int task = order[at];
      if (at == from || mark[side.previous[task]] != 0 || followsMark(side.before, task)) {
        mark[task] = 1;
        carried[count++] = task;
      } else {
        order[write] = task;
        place[task] = write;
        write += step;
      }
    }
    for (int k = 0; k < count; k++, write += step) {
      order[write] = carried[k];
      place[carried[k]] = write;
      mark[carried[k]] = 0;
    }
  }

  private boolean followsMark(Arcs before, int task) {
    for (int arc = before.first[task]; arc < before.first[task + 1]; arc++) {
      if (mark[before.other[arc]] != 0) {
        return true;
      }
    }
    return false;
  }

  private void follow(int low, int high) {
    int[] duration = shop.duration;
    int[] delivery = shop.delivery;
    int[] end = forward.end;
    int[] previous = forward.previous;
    int makespan = longest[low];
    for (int at = low; at < order.length; at++) {
      int task = order[at];
      int time = forward.start(task, end[previous[task]]) + duration[task];
      end[task] = time;
      makespan = Math.max(makespan, time + delivery[task]);
      longest[at + 1] = makespan;
    }
    int[] rest = backward.end;
    int[] next = backward.previous;
    for (int at = high; at >= 0; at--) {
      int task = order[at];
      rest[task] = backward.start(task, rest[next[task]]) + duration[task];
    }
  }
}
