package dev.vicinity.solver.internal.conflict;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.genetic.Construction;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Chains;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks for a small conflict in a plan too large to search as a whole. In any schedule that keeps
 * to the capacities, some task of each conflict is late. So it takes the late tasks of a priority
 * rule, and tries each with the tasks whose windows are most like its own.
 */
public final class Suspects {
  /** About the most tasks that a trial can settle quickly. A plan no larger needs no help. */
  private static final int GROUP = 200;

  private static final int MOST_TRIALS = 16;
  private static final int TRIAL_WORK = 1 << 18;

  private final Timing timing;
  private final Plan plan;
  private final Budget budget;
  private final Chains chains;
  private final Part whole;

  private Suspects(Timing timing, Budget budget) {
    this.timing = timing;
    this.budget = budget;
    plan = timing.plan;
    chains = new Chains(timing, budget);
    whole = Part.whole(plan.problem);
  }

  /** Returns a conflict if it finds one. Needs a plan with no structural conflict. */
  public static Optional<Refutation> find(SolveContext context) {
    if (context.plan().size <= GROUP || !context.isPlanExact()) {
      return Optional.empty();
    }
    int[] late = Construction.lateTasks(context);
    return late.length == 0
        ? Optional.empty()
        : new Suspects(context.timing(), context.budget()).tryAround(late);
  }

  private Optional<Refutation> tryAround(int[] late) {
    IntArrays.stableSort(late, (a, b) -> Long.compare(timing.latestEnd(a), timing.latestEnd(b)));
    long lastWork = budget.work() + Shrinking.AFTER_SOLVING / 2;
    BitSet tried = new BitSet();
    int trials = 0;
    for (int k = 0; k < late.length && trials < MOST_TRIALS && budget.work() < lastWork; k++) {
      if (tried.get(late[k])) {
        continue;
      }
      trials++;
      budget.spend(whole.weight());
      Part group = whole.keeping(group(late[k], tried), resource -> true);
      if (group.size() == whole.size()) {
        // Its chains took in every task, so its trial would begin this same inquiry.
        break;
      }
      Optional<Refutation> proof = Trial.of(group, TRIAL_WORK, budget).refutation();
      if (proof.isPresent()) {
        return Optional.of(new Refutation(group.source(), Clash.of(group)));
      }
    }
    return Optional.empty();
  }

  /** Marks the nearer half as tried, since their own groups would be much the same. */
  private IntList group(int centre, BitSet tried) {
    long[] nearest =
        IntStream.range(0, plan.size)
            .filter(task -> timing.latestEnd(task) <= Problem.LIMIT)
            .mapToLong(task -> Pair.of(distance(task, centre), task))
            .toArray();
    Arrays.sort(nearest);
    Chains.Closure group = chains.closure();
    for (int k = 0; k < nearest.length && group.size() < GROUP; k++) {
      int task = Pair.second(nearest[k]);
      tried.set(task, tried.get(task) || group.size() < GROUP / 2);
      group.add(task, timing.earliestStart(task), timing.latestEnd(task));
    }
    return IntArrayList.toList(group.tasks().map(task -> plan.source[task]));
  }

  private int distance(int task, int other) {
    long apart =
        Math.abs(timing.earliestStart(task) - timing.earliestStart(other))
            + Math.abs(timing.latestEnd(task) - timing.latestEnd(other));
    return (int) Math.min(apart, Problem.LIMIT);
  }
}
