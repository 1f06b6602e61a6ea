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
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Some freed variables of a solution, and the small problem over them. Variables are first freed
 * and then constrained.
 *
 * <p>A label is a variable whose values are only told apart. Freed labels choose from a palette of
 * a few values, which the small problem renames to their places in it, their codes. So nothing in
 * that problem is sized by the number of bins or colours.
 */
public final class Excerpt {
  private static final int READS_PER_UNIT = 128;
  private static final int READS_PER_HOLDER = 8;

  public final Columns columns = new Columns();

  /** The freed variables. Each has its place here as its number in the small problem. */
  public final IntArrayList freed = new IntArrayList();

  /**
   * For each freed variable: how much room it takes, and how soon to decide it if it is no label.
   */
  public final DoubleArrayList bulks = new DoubleArrayList();

  public final DoubleArrayList priorities = new DoubleArrayList();

  /** The values that freed labels choose from. */
  public final IntArrayList palette = new IntArrayList();

  /** Pairs of a variable of the small problem and a value that it cannot take. */
  public final IntArrayList exclusions = new IntArrayList();

  final SplittableRandom random;
  final int[] values;
  final Budget budget;
  private final VariableRoles roles;
  private final Buckets holders;
  private final BitSet isFreed = new BitSet();
  private final Int2IntOpenHashMap locals = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap codes = new Int2IntOpenHashMap(64);

  /**
   * Frees nothing yet, and never a pinned variable. The holders are the possible labels, by value.
   */
  public Excerpt(
      VariableRoles roles, int[] values, Buckets holders, SplittableRandom random, Budget budget) {
    this.roles = roles;
    this.values = values;
    this.holders = holders;
    this.random = random;
    this.budget = budget;
    codes.defaultReturnValue(-1);
  }

  /** Frees a variable over all its range, to be decided after the others. */
  public void free(int variable) {
    free(variable, Integer.MIN_VALUE, Integer.MAX_VALUE, 0);
  }

  /**
   * Frees a variable, unless it is already. A label brings its value to the palette; any other
   * keeps to the part of its range nearest the given one.
   */
  void free(int variable, long from, long to, double priority) {
    if (roles.pinned.get(variable) || isFree(variable)) {
      return;
    }
    int max = roles.problem.max[variable];
    int least = (int) Math.max(roles.problem.min[variable], Math.min(max, from));
    locals.put(variable, columns.addVariable(least, (int) Math.max(least, Math.min(max, to))));
    isFreed.set(variable);
    freed.add(variable);
    bulks.add(1);
    priorities.add(priority);
    if (roles.labels.get(variable)) {
      offer(values[variable]);
    }
  }

  /** Frees the labels that hold a value, or one more than so many of them at random. */
  public void freeHolders(int value, int most) {
    IntList all = holders.get(value);
    for (int k = 0; k < Math.min(all.size(), 1 + most); k++) {
      free(all.getInt(all.size() <= 1 + most ? k : random.nextInt(all.size())));
    }
  }

  /** Adds a value to the palette, and says whether it is new. */
  public boolean offer(int value) {
    return codes.putIfAbsent(value, palette.size()) < 0 && palette.add(value);
  }

  /**
   * Ends the freeing, and adds what the constraints ask of the freed variables. Labels will try the
   * palette in a random order, but its greatest value last.
   */
  public void constrain() {
    roles.positionsOf(freed).keySet().forEach(k -> roles.constraint(k).freeDependent(this));
    int[] order = palette.elements();
    Arrays.sort(order, 0, palette.size());
    for (int k = palette.size() - 2; k > 0; k--) {
      IntArrays.swap(order, k, random.nextInt(k + 1));
    }
    IntStream.range(0, palette.size()).forEach(code -> codes.put(order[code], code));
    Problem problem = roles.problem;
    for (int label : freed.intStream().filter(roles.labels::get).toArray()) {
      columns.min.set(local(label), 0);
      columns.max.set(local(label), palette.size() - 1);
      allowOnly(label, value -> value >= problem.min[label] && value <= problem.max[label]);
    }
    budget.spend(freed.size() * (6L + palette.size() / 4));
    roles
        .positionsOf(freed)
        .forEach(
            (number, positions) -> {
              if (roles.whole.get(number)) {
                addWhole(roles.constraint(number));
              } else {
                roles.constraint(number).restrict(positions, this);
              }
            });
  }

  /** The code of a value of a label, or -1 if it is not in the palette. */
  public int codeOf(int value) {
    return codes.get(value);
  }

  boolean isFree(int variable) {
    return isFreed.get(variable);
  }

  /**
   * By code, the total weight of a constraint's labels that stay. It reads all its labels, or all
   * that hold a value of the palette, whichever is quicker.
   */
  long[] stayingLoads(Divisible constraint, int[] labels, IntUnaryOperator weightAt) {
    int held = palette.intStream().map(value -> holders.get(value).size()).sum();
    IntStream positions = IntStream.range(0, labels.length);
    if (labels.length > READS_PER_HOLDER * held) {
      positions =
          palette
              .intStream()
              .flatMap(value -> holders.get(value).intStream())
              .flatMap(label -> roles.positionsIn(constraint, label))
              .filter(position -> position < labels.length);
    }
    payForReading(2 * Math.min(labels.length, (long) READS_PER_HOLDER * held));
    long[] loads = new long[palette.size()];
    positions
        .filter(position -> codeOf(values[labels[position]]) >= 0 && !isFree(labels[position]))
        .forEach(
            position -> loads[codeOf(values[labels[position]])] += weightAt.applyAsInt(position));
    return loads;
  }

  /** Notes that a variable takes at least so much room. */
  void weigh(int variable, double bulk) {
    if (isFree(variable)) {
      bulks.set(local(variable), Math.max(bulk, bulks.getDouble(local(variable))));
    }
  }

  /** Forbids a freed label a value. */
  void exclude(int label, int value) {
    if (codeOf(value) >= 0) {
      exclusions.add(local(label));
      exclusions.add(codeOf(value));
    }
  }

  /** Forbids a freed label the values of the palette that fail a test. */
  public void allowOnly(int label, IntPredicate allowed) {
    palette.intStream().filter(allowed.negate()).forEach(value -> exclude(label, value));
  }

  /** Holds the load or the count of a value where it is, unless labels can take that value. */
  void keepUnlessOffered(int variable, int value) {
    if (isFree(variable) && codeOf(value) < 0) {
      columns.min.set(local(variable), values[variable]);
      columns.max.set(local(variable), values[variable]);
    }
  }

  /** Adds a constraint over the small problem's variables. */
  void add(Constraint constraint) {
    columns.constraints.add(() -> constraint);
  }

  /** The small problem's variable for one of the model's: a constant, unless that is freed. */
  int local(int variable) {
    return isFree(variable) ? locals.get(variable) : constant(values[variable]);
  }

  int constant(int value) {
    return columns.addVariable(value, value);
  }

  /** The least value that a variable other than a label can take here. */
  int least(int variable) {
    return isFree(variable) ? columns.min.getInt(local(variable)) : values[variable];
  }

  int most(int variable) {
    return isFree(variable) ? columns.max.getInt(local(variable)) : values[variable];
  }

  /** A random value of a variable's range, below the one that it has as often as anywhere. */
  int anyValue(int variable) {
    int most = random.nextBoolean() ? values[variable] : roles.problem.max[variable];
    return (int) random.nextLong(roles.problem.min[variable], most + 1L);
  }

  /** Pays for a pass over so many entries of an array. */
  void payForReading(long entries) {
    budget.spend(entries / READS_PER_UNIT);
  }

  /** Adds a constraint as it is, at the cost of its whole scope. It must hold no freed label. */
  private void addWhole(Constraint constraint) {
    Int2IntOpenHashMap renamed = new Int2IntOpenHashMap();
    constraint.scope().forEach(variable -> renamed.put(variable, local(variable)));
    add(new Renamed(constraint, renamed));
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
