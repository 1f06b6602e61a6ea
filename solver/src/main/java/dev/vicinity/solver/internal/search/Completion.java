package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * Completes candidates in an engine: it looks for a solution near some wished values, with an
 * effort in proportion to the variables that it decides. It proves nothing. Its engine has one
 * thread, and so needs no closing.
 */
public final class Completion {
  private static final long LEAST_ALLOWANCE = 1 << 14;
  private static final int ALLOWANCE_PER_VARIABLE = 64;

  private final Space space;
  private final Dominance dominance;
  private final IntUnaryOperator cheapest;

  /** The contested variables, and then the other starts of the tasks in the engine. */
  private final IntList decided;

  private final long allowance;
  private final boolean consistent;

  /** The least and greatest values that propagation leaves to each variable. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  public record Bounds(int[] min, int[] max) {}

  /**
   * Posts a problem, or a part of one that has all its variables and constraints, and propagates.
   *
   * @param dominance that of the whole problem
   * @param objective that of the whole problem, which steers the values that nobody wishes for
   */
  public Completion(
      Problem posted,
      Dominance dominance,
      Objective objective,
      EngineOptions options,
      Budget budget) {
    this.dominance = dominance;
    cheapest = objective.cheapestValues();
    space = Space.ofPart(posted, dominance, options, budget);
    decided = new IntArrayList(dominance.contested);
    Arrays.stream(posted.start)
        .filter(start -> !dominance.tiedStarts.get(start))
        .forEach(decided::add);
    allowance = LEAST_ALLOWANCE + (long) ALLOWANCE_PER_VARIABLE * decided.size();
    consistent = space.propagate();
  }

  /** A completion of all of a context's problem. */
  public static Completion of(SolveContext context) {
    Problem problem = context.problem();
    return new Completion(
        problem, context.dominance(), problem.objective, context.engine(), context.budget());
  }

  /** Whether propagation met no contradiction at the root. */
  public boolean isConsistent() {
    return consistent;
  }

  /** The bounds at the root. */
  public Bounds bounds() {
    return new Bounds(space.leastValues(), space.greatestValues());
  }

  /** Fixes some variables in turn, each as near as it can to its preferred value. */
  public Optional<Bounds> choose(IntList order, IntUnaryOperator preference) {
    return consistent ? search(order, preference, this::bounds) : Optional.empty();
  }

  /**
   * Keeps all the wishes if it can. Otherwise it grants each that propagation allows, and if the
   * rest then has no solution, takes back the later half. A variable that this engine does not
   * decide keeps its wish.
   *
   * @param wishes by variable, or {@link Hint#UNKNOWN}
   * @param times the variables that are not granted, but taken in the order of their wishes and
   *     made later if need be
   */
  public Optional<int[]> complete(int[] wishes, BitSet times) {
    if (!consistent) {
      return Optional.empty();
    }
    space.budget.spend(decided.size() / 4);
    IntUnaryOperator preference =
        v -> wishes[v] == Hint.UNKNOWN ? cheapest.applyAsInt(v) : wishes[v];
    IntList wished =
        IntArrayList.toList(decided.intStream().filter(v -> wishes[v] != Hint.UNKNOWN));
    space.engine.push();
    wished.forEach(variable -> space.engine.fix(space.id(variable), wishes[variable]));
    Optional<int[]> found = search(decided, preference, () -> values(wishes));
    space.engine.pop();
    if (found.isPresent()) {
      return found;
    }

    IntLinkedOpenHashSet order = new IntLinkedOpenHashSet();
    wished
        .intStream()
        .filter(times::get)
        .mapToLong(v -> Pair.of(wishes[v], v))
        .sorted()
        .forEach(pair -> order.add(Pair.second(pair)));
    order.addAll(decided);
    wished.removeIf((int variable) -> times.get(variable));
    BitSet disputed = disputed(wishes);
    space.grantAll(IntArrayList.toList(wished.intStream().filter(v -> !disputed.get(v))), wishes);
    space.grant(wished, wishes, Integer.MAX_VALUE);
    // A value that was refused says nothing of where to look instead, unless it is a time.
    IntUnaryOperator later = v -> (times.get(v) ? preference : cheapest).applyAsInt(v);
    do {
      found = search(new IntArrayList(order), later, () -> values(wishes));
      for (int kept = found.isPresent() ? 0 : space.engine.depth() / 2;
          space.engine.depth() > kept; ) {
        space.engine.pop();
      }
    } while (space.engine.depth() > 0);
    return found;
  }

  /** The variables of the constraints that the wishes are seen to break. */
  private BitSet disputed(int[] wishes) {
    BitSet disputed = new BitSet();
    for (Constraint constraint : space.problem.constraints) {
      IntList scope = constraint.scope();
      space.budget.spend(scope.size() / 4);
      if (scope.intStream().allMatch(v -> space.domains.contains(space.id(v), wishes[v]))
          && !constraint.holds(wishes)) {
        scope.forEach(disputed::set);
      }
    }
    return disputed;
  }

  /** Reads the first state in which some variables are fixed, and returns to the present one. */
  private <T> Optional<T> search(IntList order, IntUnaryOperator preference, Supplier<T> reader) {
    space.engine.push();
    DepthFirst search =
        new DepthFirst(space, new VariablesFirst(space, order, preference, Brancher.NONE));
    boolean solved = search.run(space.budget.work() + allowance) == DepthFirst.State.SOLVED;
    Optional<T> found = solved ? Optional.of(reader.get()) : Optional.empty();
    search.unwind();
    space.engine.pop();
    return found;
  }

  private int[] values(int[] wishes) {
    int[] values = dominance.min.clone();
    for (int variable = 0; variable < values.length; variable++) {
      if (wishes[variable] != Hint.UNKNOWN && values[variable] < dominance.max[variable]) {
        values[variable] = wishes[variable];
      }
    }
    decided.forEach(variable -> values[variable] = space.domains.min(space.id(variable)));
    return values;
  }
}
