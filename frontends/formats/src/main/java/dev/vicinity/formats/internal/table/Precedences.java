package dev.vicinity.formats.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** For each task, the rows of the tasks that must end before it starts. Immutable. */
public final class Precedences {
  private final int[] firstArc;
  private final int[] predecessors;

  private Precedences(int[] firstArc, int[] predecessors) {
    this.firstArc = firstArc;
    this.predecessors = predecessors;
  }

  /** Returns the precedences of tasks that are all independent. */
  public static Precedences none(int tasks) {
    return new Builder().build(tasks);
  }

  /** Returns whether no task waits for another. */
  public boolean isEmpty() {
    return predecessors.length == 0;
  }

  /** Returns how many predecessors a task has. */
  public int count(int task) {
    return firstArc[task + 1] - firstArc[task];
  }

  /** Returns a task's predecessor number {@code index}, in the order they were added. */
  public int predecessor(int task, int index) {
    return predecessors[firstArc[task] + index];
  }

  /** Collects precedences in any order. */
  public static final class Builder {
    private final IntArrayList befores = new IntArrayList();
    private final IntArrayList afters = new IntArrayList();

    /** Makes task {@code after} wait for the end of task {@code before}. */
    public void add(int before, int after) {
      befores.add(before);
      afters.add(after);
    }

    /** Groups the precedences by the task that waits, with a counting sort. */
    public Precedences build(int tasks) {
      int[] firstArc = new int[tasks + 1];
      for (int arc = 0; arc < afters.size(); arc++) {
        firstArc[afters.getInt(arc)]++;
      }
      for (int task = 0; task < tasks; task++) {
        firstArc[task + 1] += firstArc[task];
      }
      int[] predecessors = new int[afters.size()];
      for (int arc = afters.size() - 1; arc >= 0; arc--) {
        predecessors[--firstArc[afters.getInt(arc)]] = befores.getInt(arc);
      }
      return new Precedences(firstArc, predecessors);
    }
  }
}
