package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;

/** The chains of precedences that narrow a task's window, from its release and its deadline. */
public final class Chains {
  private final Plan plan;
  private final LongestPaths heads;
  private final LongestPaths ends;

  /** Needs a timing with no cycle. */
  public Chains(Timing timing, Budget budget) {
    plan = timing.plan;
    heads = timing.heads;
    ends = new LongestPaths(plan.backward, timing::mirroredRelease, budget);
  }

  /** Starts a set of tasks that carries its chains with it. */
  public Closure closure() {
    return new Closure();
  }

  /** Tasks of the plan, and the chains that hold them. */
  public final class Closure {
    private final IntSet before = new IntOpenHashSet();
    private final IntSet after = new IntOpenHashSet();
    private final IntSet all = new IntOpenHashSet();

    private Closure() {}

    /** Adds a task, and what keeps it between two times if its own window does not. */
    public void add(int task, long from, long to) {
      all.add(task);
      if (plan.release(task) < from) {
        heads.followChain(task, link -> mark(link, before));
      }
      if (plan.deadline(task) > to) {
        ends.followChain(task, link -> mark(link, after));
      }
    }

    private boolean mark(int task, IntSet followed) {
      all.add(task);
      return followed.add(task);
    }

    /** The number of tasks so far. */
    public int size() {
      return all.size();
    }

    /** The tasks so far, ascending. */
    public IntStream tasks() {
      return all.intStream().sorted();
    }
  }
}
