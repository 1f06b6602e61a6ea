package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Some freed variables of a solution, and the small problem over them. Variables are first freed
 * and then constrained.
 *
 * <p>A label is a variable whose values are only told apart. Freed labels choose from a palette of
 * a few values, which the small problem renames to their places in it. So nothing in that problem
 * is sized by the number of bins or colours.
 */
public final class Excerpt {
  public final SplittableRandom random;
  public final Columns columns = new Columns();

  /** The freed variables. Each has its place here as its number in the small problem. */
  public final IntArrayList freed = new IntArrayList();

  /** Pairs of a variable of the small problem and a value that it cannot take. */
  public final IntArrayList exclusions = new IntArrayList();

  private final Problem problem;
  private final int[] values;
  private final BitSet labels;
  private final BitSet pinned;
  private final Budget budget;
  private final Int2IntOpenHashMap locals = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap codes = new Int2IntOpenHashMap();
  private final IntArrayList palette = new IntArrayList();
  private final DoubleArrayList priorities = new DoubleArrayList();

  /** Frees nothing yet. A pinned variable never is. */
  public Excerpt(
      Problem problem,
      int[] values,
      BitSet labels,
      BitSet pinned,
      SplittableRandom random,
      Budget budget) {
    this.problem = problem;
    this.values = values;
    this.labels = labels;
    this.pinned = pinned;
    this.random = random;
    this.budget = budget;
    locals.defaultReturnValue(-1);
    codes.defaultReturnValue(-1);
  }

  /** Frees a variable over all its range, to be decided after the others. */
  public void free(int variable) {
    free(variable, Integer.MIN_VALUE, Integer.MAX_VALUE, 0);
  }

  /**
   * Frees a variable, unless it is already. One of a higher priority is decided sooner. A label
   * brings its value to the palette; any other keeps to the part of its range nearest the given
   * one.
   */
  public void free(int variable, long from, long to, double priority) {
    if (pinned.get(variable) || isFree(variable)) {
      return;
    }
    int min = problem.min[variable];
    int max = problem.max[variable];
    int least = (int) Math.max(min, Math.min(max, from));
    locals.put(variable, columns.addVariable(least, (int) Math.max(least, Math.min(max, to))));
    freed.add(variable);
    priorities.add(priority);
    if (isLabel(variable)) {
      paint(values[variable]);
    }
  }

  /** Adds a value to the palette, and says whether it is new. */
  public boolean paint(int value) {
    return codes.putIfAbsent(value, palette.size()) < 0 && palette.add(value);
  }

  /**
   * Ends the freeing. Labels will try the palette in a random order, but its greatest value last.
   */
  public void seal() {
    int[] order = palette.elements();
    Arrays.sort(order, 0, palette.size());
    for (int k = palette.size() - 2; k > 0; k--) {
      IntArrays.swap(order, k, random.nextInt(k + 1));
    }
    for (int code = 0; code < palette.size(); code++) {
      codes.put(order[code], code);
    }
    for (int local = 0; local < freed.size(); local++) {
      int variable = freed.getInt(local);
      if (isLabel(variable)) {
        columns.min.set(local, 0);
        columns.max.set(local, palette.size() - 1);
        for (int code = 0; code < palette.size(); code++) {
          if (order[code] < problem.min[variable] || order[code] > problem.max[variable]) {
            exclude(variable, order[code]);
          }
        }
      }
    }
  }

  /** The values that freed labels choose from. */
  public IntList palette() {
    return palette;
  }

  /** What the small problem calls a value of a variable; -1 for a label's that is not on hand. */
  public int code(int variable, int value) {
    return isLabel(variable) ? codes.get(value) : value;
  }

  /** The value of a freed variable that a value of the small problem stands for. */
  public int decode(int variable, int code) {
    return isLabel(variable) ? palette.getInt(code) : code;
  }

  /** The priority of a variable of the small problem. */
  public double priority(int local) {
    return priorities.getDouble(local);
  }

  /** Whether a variable is a label. */
  public boolean isLabel(int variable) {
    return labels.get(variable);
  }

  /** Whether a variable is freed. */
  public boolean isFree(int variable) {
    return locals.containsKey(variable);
  }

  /** Forbids a freed variable a value. */
  public void exclude(int variable, int value) {
    if (!isLabel(variable) || codes.containsKey(value)) {
      exclusions.add(locals.get(variable));
      exclusions.add(code(variable, value));
    }
  }

  /** Adds a constraint as it is, at the cost of its whole scope. It must hold no freed label. */
  public void addWhole(Constraint constraint) {
    Int2IntOpenHashMap renamed = new Int2IntOpenHashMap();
    constraint.scope().forEach(variable -> renamed.put(variable, local(variable)));
    add(new Renamed(constraint, renamed));
  }

  /** Adds a constraint over the small problem's variables. */
  void add(Constraint constraint) {
    columns.constraints.add(() -> constraint);
  }

  /** The small problem's variable for one of the model's: a constant, unless that is freed. */
  int local(int variable) {
    return isFree(variable) ? locals.get(variable) : constant(values[variable]);
  }

  /** Holds a freed variable other than a label to the value that it has. */
  void keep(int variable) {
    columns.min.set(locals.get(variable), values[variable]);
    columns.max.set(locals.get(variable), values[variable]);
  }

  int constant(int value) {
    return columns.addVariable(value, value);
  }

  /** The least value that a variable other than a label can take here. */
  int least(int variable) {
    return isFree(variable) ? columns.min.getInt(locals.get(variable)) : values[variable];
  }

  int most(int variable) {
    return isFree(variable) ? columns.max.getInt(locals.get(variable)) : values[variable];
  }

  /** A random value of a variable's range, below the one that it has as often as anywhere. */
  int anyValue(int variable) {
    int most = random.nextBoolean() ? values[variable] : problem.max[variable];
    return (int) random.nextLong(problem.min[variable], most + 1L);
  }

  void pay(long units) {
    budget.spend(units);
  }

  private record Renamed(Constraint constraint, Int2IntOpenHashMap locals) implements Constraint {
    @Override
    public IntList scope() {
      return IntList.of(Constraint.map(constraint.scope().toIntArray(), locals));
    }

    @Override
    public void post(Engine engine, IntUnaryOperator ids) {
      constraint.post(engine, variable -> ids.applyAsInt(locals.get(variable)));
    }

    @Override
    public boolean holds(int[] values) {
      int[] original = new int[1 + locals.keySet().intStream().max().orElse(0)];
      locals.keySet().forEach(variable -> original[variable] = values[locals.get(variable)]);
      return constraint.holds(original);
    }
  }
}
