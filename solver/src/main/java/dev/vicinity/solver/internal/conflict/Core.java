package dev.vicinity.solver.internal.conflict;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Subproblem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.model.arithmetic.Disjunction;
import dev.vicinity.solver.internal.model.arithmetic.Relation;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.search.Subsearch;
import dev.vicinity.solver.internal.search.Verdict;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One learning search over a part whose tasks each have a switch. It solves any subset of them by
 * assuming their switches on, so its nogoods serve them all, and a refutation tells which it used.
 */
final class Core {
  /** A larger part is first cut down by trials, which need no variable for each pair of tasks. */
  private static final int MOST_TASKS = 200;

  /** A propagation that polls so often is crawling, and pays nothing until it ends. */
  private static final int MOST_POLLS = 1 << 18;

  private final IntList source;
  private final IntList switches = new IntArrayList();
  private final Subsearch search;
  private IntPredicate assumed = task -> false;
  private long workPolledAt;
  private int polls;

  Core(Part part, Budget budget) {
    source = part.source();
    Problem problem = part.problem();
    IntList all = IntArrayList.toList(IntStream.range(0, problem.tasks()));
    Columns columns = Subproblem.of(problem, all, problem.constraints);
    for (int task = 0; task < part.size(); task++) {
      switches.add(columns.addVariable(0, 1));
      columns.presence.set(task, switched(columns, problem.presence[task], switches.getInt(task)));
    }
    EngineOptions options =
        EngineOptions.defaults().withThreads(1).withStop(() -> mustStop(budget));
    search =
        new Subsearch(
            new Problem(columns), switches, Trial.RULES.forLearning(true), options, budget);
  }

  /** A search that cannot see all times refutes nothing. */
  static boolean suits(Part part) {
    Problem problem = part.problem();
    return part.size() <= MOST_TASKS && !new Timeline(problem, problem.min, problem.max).clipped;
  }

  /** Searches for about so much work, with the tasks whose indexes in the whole problem pass. */
  Verdict solve(IntPredicate kept, long work) {
    assumed = kept;
    search.clearAssumptions();
    for (int task = 0; task < source.size(); task++) {
      int on = kept.test(source.getInt(task)) ? 1 : 0;
      search.assume(switches.getInt(task), on, on);
    }
    return search.solve(work);
  }

  /** The tasks that the last refutation had no use for, or that were left out of it. */
  IntSet acquitted() {
    IntSet blamed = new IntOpenHashSet(search.blamed());
    return IntOpenHashSet.toSet(
        IntStream.range(0, source.size())
            .filter(t -> !blamed.contains(switches.getInt(t)) || !assumed.test(source.getInt(t)))
            .map(source::getInt));
  }

  private boolean mustStop(Budget budget) {
    polls = budget.work() == workPolledAt ? polls + 1 : 0;
    workPolledAt = budget.work();
    return polls > MOST_POLLS || budget.isInterrupted();
  }

  /** A presence that is 1 if another is and the switch is on, and that may be 0 otherwise. */
  private static int switched(Columns columns, int presence, int on) {
    if (!Term.isVariable(presence)) {
      return presence == 0 ? 0 : Term.of(on);
    }
    int[] both = {on, Term.variable(presence)};
    int[] present = {columns.addVariable(0, 1)};
    columns.constraints.add(() -> new Disjunction(present, both, Relation.Truth.ALWAYS));
    return Term.of(present[0]);
  }
}
