package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.RestartPolicy;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.SplittableRandom;

/**
 * Restarts a {@link Staged} search by a policy, and begins each run with the values that it keeps
 * from the best solution. Those are decisions like any other, which a backtrack refutes, so a run
 * that ends by itself has searched everything.
 *
 * <p>The policy's runs may all be too short for a proof. Long runs, which keep nothing and double
 * each time, therefore come between them.
 */
final class Restarting implements Brancher {
  private static final long FIRST_LONG_RUN = 1 << 10;

  /** The policy's runs get so many failures for each one of a long run. */
  private static final int POLICY_SHARE = 3;

  private final Space space;
  private final Staged staged;
  private final RestartPolicy policy;
  private final Incumbent incumbent;
  private final SplittableRandom random;

  /** The kept values that this run has still to try, the next one last. */
  private final LongArrayList wishes = new LongArrayList();

  /** How many decisions at the top of the path are kept values. */
  private int kept;

  /** Whether the decision last made or undone is a kept value. */
  private boolean keeping;

  private boolean due = true;
  private long costBeforeRun;
  private long runs;
  private long failuresLeft;
  private long longRun = FIRST_LONG_RUN;

  /** The failures still to come before the next long run. */
  private long untilLongRun = POLICY_SHARE * FIRST_LONG_RUN;

  Restarting(Space space, Staged staged, RestartPolicy policy, Incumbent incumbent, long seed) {
    this.space = space;
    this.staged = staged;
    this.policy = policy;
    this.incumbent = incumbent;
    random = new SplittableRandom(~seed);
  }

  @Override
  public long next(int depth) {
    if (depth == 0 && (due || (isRelaxing() && hasImproved()))) {
      beginRun();
    }
    while (!wishes.isEmpty()) {
      long wish = wishes.popLong();
      int variable = Pair.first(wish);
      if (!space.domains.isFixed(variable) && space.domains.contains(variable, Pair.second(wish))) {
        keeping = true;
        return wish;
      }
    }
    keeping = false;
    return staged.next(depth - kept);
  }

  @Override
  public void take(long decision) {
    if (keeping) {
      retake(decision, kept++);
    } else {
      staged.take(decision);
    }
  }

  @Override
  public void retake(long decision, int depth) {
    if (depth < kept) {
      space.engine.fix(Pair.first(decision), Pair.second(decision));
    } else {
      staged.retake(decision, depth - kept);
    }
  }

  @Override
  public void undo(long decision, int depth) {
    keeping = depth < kept;
    if (keeping) {
      kept = depth;
      staged.rewind();
    } else {
      staged.undo(decision, depth - kept);
    }
  }

  @Override
  public void refute(long decision, int depth) {
    if (keeping) {
      space.engine.remove(Pair.first(decision), Pair.second(decision));
    } else {
      staged.refute(decision, depth - kept);
    }
  }

  @Override
  public boolean restarts(int depth) {
    untilLongRun--;
    boolean over = --failuresLeft <= 0;
    due = isRelaxing() ? over || hasImproved() : over && (hasImproved() || staged.varies());
    return due;
  }

  private void beginRun() {
    due = false;
    costBeforeRun = incumbent.cost();
    staged.rewind();
    wishes.clear();
    if (untilLongRun <= 0) {
      failuresLeft = longRun;
      untilLongRun = longRun + POLICY_SHARE * 2 * longRun;
      longRun *= 2;
      return;
    }
    failuresLeft = policy.cutoffs().applyAsLong(++runs);
    if (isRelaxing()) {
      int[] best = incumbent.solution().orElseThrow();
      space.budget.spend(policy.relaxed().size() / 4);
      for (int i = policy.relaxed().size() - 1; i >= 0; i--) {
        int variable = policy.relaxed().getInt(i);
        if (random.nextInt(100) < policy.percentKept()) {
          wishes.add(Pair.of(space.id(variable), best[variable]));
        }
      }
    }
  }

  private boolean isRelaxing() {
    return !policy.relaxed().isEmpty() && incumbent.hasSolution();
  }

  private boolean hasImproved() {
    return incumbent.cost() < costBeforeRun;
  }
}
