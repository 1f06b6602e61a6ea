package dev.vicinity.solver.internal.improve.pack.reduce;

import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.improve.pack.bins.BinPacker;
import dev.vicinity.solver.internal.improve.pack.colour.Colourer;
import dev.vicinity.solver.internal.improve.pack.strip.StripPacker;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Implications;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.globals.Bins;
import dev.vicinity.solver.internal.model.globals.Disequalities;
import dev.vicinity.solver.internal.model.globals.SeparateBoxes;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the plain packings in a problem, and the way between its terms and a packer's. Any other
 * constraint is left to the engine.
 */
public final class Reduction {
  /** How many constraints are looked at, each in the time that the objective takes to read. */
  private static final int MOST_TRIED = 8;

  public final Packer packer;

  private final Problem problem;

  /** The problem's objective, or a maximum of the packed variables that is never above it. */
  private final Objective objective;

  private final int[] variables;

  /** The objective value of a packing that costs 0; unused with no objective. */
  private final long base;

  /** The most that a packing within the variables' ranges can cost. */
  private final long room;

  /** The variables are in the order of a packing's values, which count from their minimums. */
  private Reduction(
      Problem problem, Objective objective, Packer packer, int[] variables, long base, long room) {
    this.problem = problem;
    this.objective = objective;
    this.packer = packer;
    this.variables = variables;
    this.base = base;
    this.room = room;
  }

  /** Recognises bin packing, graph colouring and strip packing. */
  public static Optional<Reduction> of(Problem problem) {
    Objective.Kind kind = problem.objective.kind();
    boolean suits =
        kind == Objective.Kind.NONE
            || (kind == Objective.Kind.MAXIMUM && !problem.objective.variables().isEmpty());
    List<Constraint> packings =
        problem.constraints.stream()
            .filter(
                each ->
                    suits
                        && (each instanceof Bins
                            || each instanceof Disequalities
                            || each instanceof SeparateBoxes))
            .limit(MOST_TRIED)
            .toList();
    if (packings.isEmpty()) {
      return Optional.empty();
    }
    Objective objective = unfold(problem);
    return packings.stream()
        .flatMap(packing -> of(problem, objective, packing).stream())
        .findFirst();
  }

  /** Whether the packing is all of the problem, so that each one that fits is a solution. */
  public boolean isExact() {
    return problem.constraints.size() == 1 && problem.tasks() == 0;
  }

  /** The maximum of the variables that a lone objective variable is at least, if there are any. */
  private static Objective unfold(Problem problem) {
    Objective stated = problem.objective;
    Int2IntLinkedOpenHashMap offsets = new Int2IntLinkedOpenHashMap();
    if (stated.variables().size() == 1) {
      Implications implied = new Implications(problem, problem.min, problem.max);
      for (Implications.Difference below : implied.differences) {
        long offset = below.lag() + stated.offsets().getInt(0);
        if (below.after() == stated.variables().getInt(0) && Math.abs(offset) <= Problem.LIMIT) {
          offsets.mergeInt(below.before(), (int) offset, Math::max);
        }
      }
    }
    return offsets.isEmpty()
        ? stated
        : new Objective(
            Objective.Kind.MAXIMUM,
            0,
            new IntArrayList(offsets.keySet()),
            new IntArrayList(offsets.values()));
  }

  private static Optional<Reduction> of(
      Problem problem, Objective objective, Constraint constraint) {
    if (constraint instanceof SeparateBoxes boxes) {
      return strip(problem, objective, boxes);
    }
    int[] items =
        (isOptimising(objective) ? objective.variables() : constraint.scope()).toIntArray();
    IntList offsets = objective.offsets();
    if (items.length == 0
        || !areDistinct(items)
        || !areEqual(items.length, i -> problem.min[items[i]])
        || !areEqual(items.length, i -> problem.max[items[i]])
        || !areEqual(offsets.size(), offsets::getInt)) {
      return Optional.empty();
    }
    long base = problem.min[items[0]] - 1L + (offsets.isEmpty() ? 0 : offsets.getInt(0));
    long room = problem.max[items[0]] + 1L - problem.min[items[0]];
    return Optional.ofNullable(labeller(constraint, items))
        .map(packer -> new Reduction(problem, objective, packer, items, base, room));
  }

  /** Tells an incumbent that no packing costs less than so much. */
  public void raiseBound(long cost, Incumbent incumbent) {
    incumbent.raiseBound(cost > room ? Problem.LIMIT + 1L : objective(cost));
  }

  /** What an incumbent's bound says of the cost of a packing. */
  public long bound(Incumbent incumbent) {
    return isOptimising(objective) ? incumbent.bound() - base : 0;
  }

  /**
   * The values that a packing gives, if it beats an incumbent and fits the variables' ranges. The
   * other variables are unknown, unless the packing is exact.
   */
  public Optional<int[]> values(Packing packing, Incumbent incumbent) {
    if (objective(packing.cost()) >= incumbent.cost()) {
      return Optional.empty();
    }
    int[] values = problem.min.clone();
    if (!isExact()) {
      Arrays.fill(values, Hint.UNKNOWN);
    }
    for (int i = 0; i < variables.length; i++) {
      long value = (long) problem.min[variables[i]] + packing.values()[i];
      if (value > problem.max[variables[i]]) {
        return Optional.empty();
      }
      values[variables[i]] = (int) value;
    }
    return Optional.of(values);
  }

  /** The better of a packing and the one that an incumbent holds. */
  public Packing better(Packing packing, Incumbent incumbent) {
    if (!incumbent.hasSolution() || incumbent.cost() >= objective(packing.cost())) {
      return packing;
    }
    int[] solution = incumbent.solution().orElseThrow();
    return new Packing(
        Constraint.map(variables, variable -> solution[variable] - problem.min[variable]),
        objective.least(problem, solution, solution) - base);
  }

  private long objective(long cost) {
    return isOptimising(objective) ? base + cost : 0;
  }

  private static boolean isOptimising(Objective objective) {
    return objective.kind() != Objective.Kind.NONE;
  }

  private static @Nullable Packer labeller(Constraint constraint, int[] items) {
    if (constraint instanceof Bins bins
        && bins.kind == Bins.Kind.UNIFORM
        && Arrays.equals(bins.bins, items)
        && Arrays.stream(bins.weights).allMatch(weight -> weight <= bins.limits[0])) {
      return new BinPacker(bins.weights, bins.limits[0]);
    }
    if (!(constraint instanceof Disequalities graph)) {
      return null;
    }
    Int2IntOpenHashMap vertices =
        new Int2IntOpenHashMap(items, IntStream.range(0, items.length).toArray());
    vertices.defaultReturnValue(-1);
    int[] from = Constraint.map(graph.from, vertices);
    int[] to = Constraint.map(graph.to, vertices);
    return IntStream.range(0, from.length)
            .allMatch(i -> from[i] >= 0 && to[i] >= 0 && from[i] != to[i])
        ? new Colourer(items.length, from, to)
        : null;
  }

  private static Optional<Reduction> strip(
      Problem problem, Objective objective, SeparateBoxes boxes) {
    IntList tops = objective.variables();
    IntList offsets = objective.offsets();
    int[] origins = boxes.origins;
    int count = origins.length / 2;
    int[] min = problem.min;
    if (boxes.dimensions != 2
        || count == 0
        || (isOptimising(objective) && tops.size() != count)
        || !areDistinct(origins)
        || Arrays.stream(boxes.sizes)
            .anyMatch(size -> min[size] < problem.max[size] || (boxes.strict && min[size] == 0))) {
      return Optional.empty();
    }
    int[] widths = IntStream.range(0, count).map(box -> min[boxes.sizes[2 * box]]).toArray();
    int[] heights = IntStream.range(0, count).map(box -> min[boxes.sizes[2 * box + 1]]).toArray();
    long width = (long) problem.max[origins[0]] + widths[0] - min[origins[0]];
    if (width > Problem.LIMIT
        || Arrays.stream(heights).asLongStream().sum() > Problem.LIMIT
        || !IntStream.range(0, tops.size())
            .allMatch(box -> tops.getInt(box) == origins[2 * box + 1])
        || !areEqual(count, box -> min[origins[2 * box]])
        || !areEqual(count, box -> (long) problem.max[origins[2 * box]] + widths[box])
        || !areEqual(count, box -> min[origins[2 * box + 1]])
        || !areEqual(offsets.size(), box -> (long) offsets.getInt(box) - heights[box])) {
      return Optional.empty();
    }
    long base = min[origins[1]] + (offsets.isEmpty() ? 0 : (long) offsets.getInt(0) - heights[0]);
    long room = 0;
    for (int box = 0; box < count; box++) {
      room =
          Math.max(room, (long) problem.max[origins[2 * box + 1]] + heights[box] - min[origins[1]]);
    }
    return Optional.of(
        new Reduction(
            problem,
            objective,
            new StripPacker(widths, heights, (int) width),
            origins,
            base,
            room));
  }

  private static boolean areDistinct(int[] variables) {
    return new IntOpenHashSet(variables).size() == variables.length;
  }

  private static boolean areEqual(int count, IntToLongFunction value) {
    return IntStream.range(1, count).allMatch(i -> value.applyAsLong(i) == value.applyAsLong(0));
  }
}
