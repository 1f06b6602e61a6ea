package dev.vicinity.filters.disjunctive;

import dev.vicinity.engine.Reason;
import dev.vicinity.filters.internal.TaskFacts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The windows that some tasks had, in one direction of time, and the reasons that they give.
 *
 * <p>A reason names a set of tasks that has none to spare. It states their bounds as one window for
 * them all, as wide as the deduction allows. Each method states nothing if it returns false.
 */
final class Rivals {
  Windows windows = new Windows(0);

  /** The task of each row. */
  int[] tasks = new int[0];

  TaskFacts facts;

  private final int shortestTurn;
  private final ThetaTree tree = new ThetaTree();

  /** The rows that {@link #gather} chose, the latest first. */
  private final IntArrayList chosen = new IntArrayList();

  private long[] starts = new long[0];

  Rivals(TaskFacts facts, int shortestTurn) {
    this.facts = facts;
    this.shortestTurn = shortestTurn;
  }

  void clear(TaskFacts direction, int rows) {
    facts = direction;
    if (windows.capacity() < rows) {
      windows = new Windows(rows + rows / 2);
      tasks = new int[windows.capacity()];
      starts = new long[windows.capacity()];
    }
    windows.size = 0;
  }

  /** Appends a task, which may start no earlier than those before it. */
  void add(Reason reason, int task, long start, long end) {
    int least = facts.minDuration(reason, task);
    int length = Math.max(least, shortestTurn);
    boolean rigid = facts.isRigid(task);
    tasks[windows.size] = task;
    windows.add(
        start,
        rigid ? end - length : Math.min(facts.latestStart(reason, task), end - length),
        rigid ? start + length : Math.max(facts.earliestEnd(reason, task), start + length),
        end,
        length,
        length == least && facts.isPresent(reason, task));
  }

  void mirror(Rivals original) {
    windows.mirror(original.windows);
    for (int row = 0; row < windows.size; row++) {
      tasks[windows.imageOf(row)] = original.tasks[row];
    }
  }

  int rowOf(int task) {
    int row = 0;
    while (tasks[row] != task) {
      row++;
    }
    return row;
  }

  /** States a row's length, unless that is only what it takes to need a turn. */
  void lasts(Reason reason, int row) {
    if (windows.length[row] > shortestTurn) {
      facts.lasts(reason, tasks[row], windows.length[row]);
    }
  }

  /** States a row's latest start, through its end if only its length gives that. */
  void startsBy(Reason reason, int row, long time) {
    if (facts.isRigid(tasks[row]) || facts.latestStart(reason, tasks[row]) <= time) {
      facts.startsBy(reason, tasks[row], time);
    } else {
      lasts(reason, row);
      facts.endsBy(reason, tasks[row], time + windows.length[row]);
    }
  }

  /** States a row's earliest end, through its start if only its length gives that. */
  void endsFrom(Reason reason, int row, long time) {
    if (facts.isRigid(tasks[row]) || facts.earliestEnd(reason, tasks[row]) >= time) {
      facts.endsFrom(reason, tasks[row], time);
    } else {
      lasts(reason, row);
      facts.startsFrom(reason, tasks[row], time - windows.length[row]);
    }
  }

  /**
   * Says why a row cannot both start by one time and end from another: some others start before it
   * ends, so they come first, and they cannot all end by its start. Detectable precedences use that
   * against the start, and not-last uses it against the end.
   */
  boolean explainNotLast(Reason reason, int row, long start, long end) {
    for (int rival = windows.size - 1; rival >= 0; rival--) {
      if (rival != row
          && windows.earliestEnd[rival] > start
          && windows.latestStart[rival] < end
          && windows.sure[rival]) {
        facts.runs(reason, tasks[rival], shortestTurn);
        startsBy(reason, rival, end - 1);
        endsFrom(reason, rival, start + 1);
        return true;
      }
    }
    long total = gather(windows.latestStart, end - 1, row, false, start + 1);
    for (int i = 0; i < chosen.size(); i++) {
      int rival = chosen.getInt(i);
      facts.runs(reason, tasks[rival], windows.length[rival]);
      startsBy(reason, rival, end - 1);
      facts.startsFrom(reason, tasks[rival], start + 1 - total);
    }
    return !chosen.isEmpty();
  }

  /**
   * Says why a row starts no earlier than a time, by edge finding. If it did, it would come before
   * one of the tasks that cannot all end sooner, and so within a window that has no room for it.
   * The windows must be sorted.
   */
  boolean explainEdge(Reason reason, int row, long start) {
    tree.clear(windows.size);
    tree.add(windows, row);
    for (int i = 0; i < windows.size; i++) {
      int rival = windows.byLatestEnd[i];
      if (rival != row && windows.sure[rival]) {
        tree.add(windows, rival);
        long deadline = windows.latestEnd[rival];
        if (tree.end() > deadline && tree.endWithout(row) >= start) {
          stateEdge(reason, row, start, deadline);
          return true;
        }
      }
    }
    return false;
  }

  /** Names a window that its tasks overfill. The windows must be sorted. */
  boolean explainOverload(Reason reason) {
    tree.clear(windows.size);
    for (int i = 0; i < windows.size; i++) {
      int row = windows.byLatestEnd[i];
      if (windows.sure[row]) {
        tree.add(windows, row);
        long deadline = windows.latestEnd[row];
        if (tree.end() > deadline) {
          Arrays.fill(starts, 0, windows.size, Windows.NEVER);
          require(deadline + 1, gather(windows.latestEnd, deadline, -1, false, deadline + 1));
          stateWindows(reason, -1, deadline);
          return true;
        }
      }
    }
    return false;
  }

  private void stateEdge(Reason reason, int row, long start, long deadline) {
    Arrays.fill(starts, 0, windows.size, Windows.NEVER);
    require(deadline + 1, gather(windows.latestEnd, deadline, row, true, deadline + 1));
    require(start, gather(windows.latestEnd, deadline, row, false, start));
    stateWindows(reason, row, deadline);
  }

  /** Asks the chosen rows to start so late that their total length reaches a time. */
  private void require(long time, long total) {
    for (int i = 0; i < chosen.size(); i++) {
      starts[chosen.getInt(i)] = Math.max(starts[chosen.getInt(i)], time - total);
    }
  }

  private void stateWindows(Reason reason, int pushed, long deadline) {
    for (int row = 0; row < windows.size; row++) {
      if (starts[row] != Windows.NEVER) {
        facts.startsFrom(reason, tasks[row], starts[row]);
        if (row == pushed) {
          lasts(reason, row);
        } else {
          facts.runs(reason, tasks[row], windows.length[row]);
          facts.endsBy(reason, tasks[row], deadline);
        }
      }
    }
  }

  /**
   * Chooses few rows that cannot all end before a time, or none if there are no such rows, among
   * the sure ones whose key is within a limit. One row is taken or left whatever its key.
   *
   * @return their total length
   */
  private long gather(long[] keys, long limit, int special, boolean taken, long time) {
    chosen.clear();
    long total = 0;
    for (int row = windows.size - 1; row >= 0; row--) {
      if (row == special ? taken : keys[row] <= limit && windows.sure[row]) {
        chosen.add(row);
        total += windows.length[row];
        if (windows.earliestStart[row] + total >= time) {
          return total - dropSpare(windows.earliestStart[row] + total - time);
        }
      }
    }
    chosen.clear();
    return 0;
  }

  /** Drops rows of up to some total length, but not the earliest, and returns what they total. */
  private long dropSpare(long slack) {
    long dropped = 0;
    for (int i = chosen.size() - 2; i >= 0; i--) {
      long length = windows.length[chosen.getInt(i)];
      if (dropped + length <= slack) {
        dropped += length;
        chosen.removeInt(i);
      }
    }
    return dropped;
  }
}
