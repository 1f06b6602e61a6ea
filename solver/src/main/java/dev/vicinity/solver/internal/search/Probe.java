package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A small problem in an engine of its own, for short dives. A {@link Subsearch} learns and proves.
 */
public final class Probe implements AutoCloseable {
  /** What it costs to make an engine, and to post each variable, use, link and constraint. */
  private static final int FEE = 60;

  private static final int FEE_PER_ROW = 3;
  private static final int FEE_PER_CONSTRAINT = 30;

  /** Ends a search whose nodes are dear before its failures do. */
  private static final int ALLOWANCE = 1 << 15;

  private final Space space;
  private final long until;
  private final LearningSearch search;
  private @Nullable WeightLimit weighed;
  private boolean exhausted;

  /** Posts a problem. */
  public Probe(Problem problem, SolveContext context, Budget budget) {
    budget.spend(fee(problem));
    Dominance dominance =
        new Dominance(problem, IntArrayList.toList(IntStream.range(0, problem.min.length)));
    space =
        Space.explained(
            problem,
            dominance,
            new Timeline(problem, dominance),
            Long.MAX_VALUE,
            Rules.TIMETABLE,
            context.engine(),
            budget);
    search = new LearningSearch(space, dominance, List.of(), LearningSearch.Coach.NONE);
    until = budget.work() + ALLOWANCE;
  }

  /** What it costs to post a problem in an engine. */
  static long fee(Problem problem) {
    long rows = (long) problem.min.length + problem.useTask.length + problem.linkFrom.length;
    long constraints = (long) problem.constraints.size() + problem.capacity.length;
    return FEE + FEE_PER_ROW * rows + FEE_PER_CONSTRAINT * constraints;
  }

  /** Removes a value from a variable. Before any search. */
  public void remove(int variable, int value) {
    space.engine.remove(space.id(variable), value);
  }

  /** Removes a variable's values above one. Before any search. */
  public void removeAbove(int variable, long value) {
    space.engine.removeAbove(space.id(variable), value);
  }

  /** Begins a search for the starts of the first tasks, one for each bias against it in a tie. */
  public void schedule(long[] bias) {
    search.decisions.bias(bias);
  }

  /** Makes the search fix some variables first, each from its least value unless it descends. */
  public void assign(int[] order, BitSet descending) {
    search.decisions.lead(order, descending);
  }

  /** Gives each of the first variables a weight, which counts if it takes its marked value. */
  public void weigh(long[] marks, double[] weights) {
    weighed =
        new WeightLimit(
            space.engine,
            IntStream.range(0, marks.length).map(space::id).toArray(),
            marks,
            weights);
  }

  /** Asks from now on for a total weight below a limit. */
  public void demandLighter(double limit) {
    search.settleRoot();
    Objects.requireNonNull(weighed).lower(limit);
  }

  /** Looks for a solution, unless the search has by then met so many failures in all. */
  public boolean next(int failures) {
    search.settleRoot();
    search.begin();
    Verdict verdict = search.run(until, failures);
    exhausted = verdict == Verdict.REFUTED;
    return verdict == Verdict.SOLVED;
  }

  /** Whether the search has seen all that it would. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Asks from now on for an objective of at most a value. */
  public void demand(int ceiling) {
    space.lowerCeiling(ceiling);
    search.settleRoot();
  }

  /** The least objective that propagation allows with the first variables at some values. */
  public int objectiveAt(int[] values) {
    space.engine.push();
    for (int variable = 0; variable < values.length; variable++) {
      space.engine.fix(space.id(variable), values[variable]);
    }
    long high = space.cost.max();
    long low = space.propagate() ? space.cost.min() : high;
    // Most often it is as high as it may be, which one step down shows.
    for (long tried = high - 1; low < high; tried = (low + high) >> 1) {
      if (space.allowsCost(tried)) {
        high = tried;
      } else {
        low = tried + 1;
      }
    }
    space.engine.pop();
    return (int) high;
  }

  /** A variable's least value now. */
  public int min(int variable) {
    return space.domains.min(space.id(variable));
  }

  /** A variable's greatest value now. */
  public int max(int variable) {
    return space.domains.max(space.id(variable));
  }

  /** The least values of so many first variables. */
  public int[] values(int count) {
    return IntStream.range(0, count).map(this::min).toArray();
  }

  /** Pays for the last propagation, and says what the searches have done. */
  public Tally finish() {
    space.payArrears();
    return space.tally();
  }

  @Override
  public void close() {
    space.engine.close();
  }
}
