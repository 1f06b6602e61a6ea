package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Engine;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.BooleanSupplier;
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
  private @Nullable DepthFirst search;
  private boolean exhausted;

  /** Posts a problem. */
  public Probe(Problem problem, SolveContext context, Budget budget) {
    budget.spend(fee(problem));
    Encoding encoding =
        new Encoding(
            problem, problem.min, problem.max, Problem.LIMIT, new Engine(context.engine()));
    encoding.post(Rules.TIMETABLE, budget);
    space = new Space(encoding, context.timeline(), budget);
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
    search = new DepthFirst(space, new Postponing(space, bias));
  }

  /** Begins a search for some variables' values, which leaves any node that a test refuses. */
  public void assign(int[] order, BitSet descending, BooleanSupplier promising) {
    search = new DepthFirst(space, new InTurn(space, order, descending, promising));
  }

  /** Goes on to a solution, unless the search has by then refuted so many decisions in all. */
  public boolean next(int refutations) {
    DepthFirst.State state = Objects.requireNonNull(search).run(until, refutations);
    exhausted = state == DepthFirst.State.EXHAUSTED;
    return state == DepthFirst.State.SOLVED;
  }

  /** Whether the search has seen all that it would. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Asks from now on for an objective of at most a value. */
  public void demand(int ceiling) {
    space.lowerCeiling(ceiling);
    if (search != null) {
      search.tighten();
    }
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
