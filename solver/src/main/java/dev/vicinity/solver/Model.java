package dev.vicinity.solver;

import dev.vicinity.engine.Propagator;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.solver.internal.model.CapacityPeriod;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Exclusion;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.model.UserConstraint;
import dev.vicinity.solver.internal.model.arithmetic.Relation;
import dev.vicinity.solver.internal.model.globals.AllowedRows;
import dev.vicinity.solver.internal.model.globals.Bins;
import dev.vicinity.solver.internal.model.globals.Distinct;
import dev.vicinity.solver.internal.model.globals.Inverses;
import dev.vicinity.solver.internal.model.globals.Membership;
import dev.vicinity.solver.internal.model.globals.Tour;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Tasks, resources, variables, constraints and what to minimise. With no objective, a solve stops
 * at the first solution.
 *
 * <p>Bad data is refused at once with a {@link ModelException}. Names are labels for messages and
 * need not be unique.
 *
 * <p>Build a model on one thread. Each solve takes a snapshot, so a model that nobody is changing
 * can be solved on many threads at once, and can be changed and solved again afterwards.
 */
public final class Model {
  /** The largest magnitude of any time, size or value. */
  public static final int MAX_VALUE = Problem.LIMIT;

  /** The most tasks that a model can hold. */
  public static final int MAX_TASKS = 10_000_000;

  private static final String CONSTRAINT = "constraint";
  private static final String BIN_PACKING = "binPacking";

  final Columns columns = new Columns();

  /** The shifts, by the pair of a resource and a beginning. */
  final NavigableMap<Long, CapacityPeriod> shiftsByStart = new TreeMap<>();

  final List<TaskGroup> groups = new ArrayList<>();

  /** By task, the end variables that were asked for. */
  final Map<Integer, IntVar> ends = new HashMap<>();

  final Map<Integer, IntVar> constants = new HashMap<>();

  /** Creates an empty model. */
  public Model() {}

  /** Adds a variable that takes a value from {@code min} to {@code max}, both included. */
  public IntVar intVar(String name, int min, int max) {
    requireValue("variable", name, "minimum", min);
    requireValue("variable", name, "maximum", max);
    if (min > max) {
      throw refusal("variable", name, "minimum " + min + " is above maximum " + max);
    }
    return new IntVar(this, columns.addVariable(min, max), name);
  }

  /** Adds a variable that is 0 or 1. */
  public IntVar boolVar(String name) {
    return intVar(name, 0, 1);
  }

  /** Adds a variable that takes one of some values, given in any order. */
  public IntVar intVarOf(String name, int... values) {
    if (values.length == 0) {
      throw refusal("variable", name, "it needs at least one value");
    }
    int[] sorted = Arrays.stream(values).sorted().toArray();
    IntVar variable = intVar(name, sorted[0], sorted[sorted.length - 1]);
    post(new Membership(variable.index, sorted));
    return variable;
  }

  /** A variable that is fixed to a value: the same one each time. */
  public IntVar constant(int value) {
    return constants.computeIfAbsent(value, key -> intVar(Integer.toString(value), value, value));
  }

  /** Adds a resource with the largest capacity, {@link #MAX_VALUE}, as for least peak. */
  public Resource resource(String name) {
    return addResource(name, MAX_VALUE);
  }

  /** Adds a resource of which the running tasks may use at most {@code capacity} at any time. */
  public Resource resource(String name, int capacity) {
    return addResource(name, size("resource", name, "capacity", capacity));
  }

  /** Adds a resource whose capacity is a variable that cannot be negative. */
  public Resource resource(String name, IntVar capacity) {
    return addResource(name, size("resource", name, "capacity", capacity));
  }

  /** Adds a task, released at 0 and with no deadline. It occupies [start, start + duration). */
  public Task task(String name, int duration) {
    return addTask(name, size("task", name, "duration", duration));
  }

  /** Adds a task whose duration is a variable that cannot be negative. */
  public Task task(String name, IntVar duration) {
    return addTask(name, size("task", name, "duration", duration));
  }

  /** Starts relations that must hold. */
  public Relations require() {
    return new Relations(this, Relation.Truth.ALWAYS);
  }

  /** Starts relations that each hold exactly when a variable within 0..1 is 1. */
  public Relations reify(IntVar truth) {
    return new Relations(this, new Relation.Truth(booleanIndex("reify", truth), true));
  }

  /** Starts relations that must hold if a variable within 0..1 is 1, and are free if it is 0. */
  public Relations onlyIf(IntVar condition) {
    return new Relations(this, new Relation.Truth(booleanIndex("onlyIf", condition), false));
  }

  /** Starts functions that each equal a variable. */
  public Functions define(IntVar result) {
    return new Functions(this, indexOf(result));
  }

  /**
   * Starts a set of tasks, given as variables, whose demands total at most a capacity at any time.
   * The capacity is made at least 0.
   */
  public Demands cumulative(IntVar capacity) {
    return new Demands(this, indexOf(capacity));
  }

  /** Makes variables take distinct values, at {@link Consistency#BOUNDS}. */
  public void allDifferent(List<IntVar> variables) {
    allDifferent(variables, Consistency.BOUNDS);
  }

  /** Makes variables take distinct values. */
  public void allDifferent(List<IntVar> variables, Consistency consistency) {
    UnaryOperator<AllDifferent> strength =
        switch (consistency) {
          case FORWARD_CHECKING -> AllDifferent::forwardChecking;
          case BOUNDS -> UnaryOperator.identity();
          case ARC -> AllDifferent::arcConsistent;
        };
    post(new Distinct(indexes(variables), strength));
  }

  /** Starts a graph of variables, in which the ends of each edge differ. */
  public Differences someDifferent() {
    return new Differences(this);
  }

  /** Makes the successors of nodes, numbered from {@code firstNode}, one cycle through them all. */
  public void circuit(List<IntVar> successors, int firstNode) {
    post(new Tour(indexes(successors), firstNode));
  }

  /** Makes {@code f[i] = j} exactly when {@code g[j] = i}. Each list has its own first index. */
  public void inverse(List<IntVar> f, int firstOfF, List<IntVar> g, int firstOfG) {
    post(new Inverses(indexes(f), firstOfF, indexes(g), firstOfG));
  }

  /** Makes one or more variables equal some row, which has a value for each. */
  public void table(List<IntVar> variables, int[][] rows) {
    if (variables.isEmpty()) {
      throw refusal(CONSTRAINT, "table", "it needs at least one variable");
    }
    for (int[] row : rows) {
      requireCount("table", "values in each row", row.length, variables.size());
    }
    int[][] copy = Arrays.stream(rows).map(int[]::clone).toArray(int[][]::new);
    post(new AllowedRows(indexes(variables), copy));
  }

  /** Makes tasks run one at a time. One of zero duration may lie anywhere. */
  public void disjunctive(List<Task> tasks) {
    exclude(tasks, false);
  }

  /** Starts a set of tasks, given as variables, that run as in {@link #disjunctive(List)}. */
  public Sequence disjunctive() {
    return new Sequence(this, false);
  }

  /** Starts a set of tasks, given as variables, that run as in {@link #strictDisjunctive(List)}. */
  public Sequence strictDisjunctive() {
    return new Sequence(this, true);
  }

  /** Makes tasks run one at a time. One of zero duration may not lie strictly inside another. */
  public void strictDisjunctive(List<Task> tasks) {
    exclude(tasks, true);
  }

  /** Starts a set of boxes that do not overlap. One with a zero size may lie anywhere. */
  public Boxes diffn(int dimensions) {
    return new Boxes(this, dimensions, false);
  }

  /** Starts a set of boxes that do not overlap, and that one with a zero size may only touch. */
  public Boxes strictDiffn(int dimensions) {
    return new Boxes(this, dimensions, true);
  }

  /** Starts a set of objects that each take a shape, and do not overlap. */
  public Shapes geost(int dimensions) {
    return new Shapes(this, dimensions);
  }

  /** Starts a set of limits on how many of some variables take each value. */
  public Counts globalCardinality(List<IntVar> variables) {
    return new Counts(this, indexes(variables));
  }

  /** Puts each weight in the bin that its variable names. All bins have one capacity. */
  public void binPacking(List<IntVar> bins, int[] weights, int capacity) {
    pack(Bins.Kind.UNIFORM, bins, weights, 0, sizes("capacity", capacity));
  }

  /** Puts each weight in one of the bins numbered from {@code firstBin}, within its capacity. */
  public void binPacking(List<IntVar> bins, int[] weights, int firstBin, int[] capacities) {
    pack(Bins.Kind.CAPACITIES, bins, weights, firstBin, sizes("capacity", capacities));
  }

  /** Puts each weight in one of the bins numbered from {@code firstBin}, and gives their loads. */
  public void binPacking(List<IntVar> bins, int[] weights, int firstBin, List<IntVar> loads) {
    pack(Bins.Kind.LOADS, bins, weights, firstBin, indexes(loads));
  }

  /**
   * Adds a constraint of your own, such as a {@link dev.vicinity.engine.Rule}. A solve has many
   * engines, and calls {@code constraint} for each, from any thread, with that engine's ids of the
   * variables in the same order.
   */
  public void post(
      List<IntVar> variables,
      Function<int[], ? extends dev.vicinity.engine.Constraint> constraint) {
    Objects.requireNonNull(constraint, "constraint");
    post(
        new UserConstraint(
            indexes(variables), (engine, ids) -> engine.post(constraint.apply(ids))));
  }

  /** Adds a propagator of your own, of which each engine needs a new one, as in {@link #post}. */
  public void postPropagator(
      List<IntVar> variables, Function<int[], ? extends Propagator> propagator) {
    Objects.requireNonNull(propagator, "propagator");
    post(
        new UserConstraint(
            indexes(variables), (engine, ids) -> engine.postPropagator(propagator.apply(ids))));
  }

  /** Minimises a variable, in place of any earlier objective. */
  public void minimize(IntVar variable) {
    minimizeMaximum(List.of(variable));
  }

  /** Minimises an expression, in place of any earlier objective. Its value may need 64 bits. */
  public void minimize(LinearExpr expression) {
    minimizeSum(expression, false);
  }

  /** Maximises an expression, in place of any earlier objective. The bound is then an upper one. */
  public void maximize(LinearExpr expression) {
    minimizeSum(expression.times(-1), true);
  }

  /** Minimises the greatest of some variables, in place of any earlier objective. */
  public void minimizeMaximum(List<IntVar> variables) {
    minimizeMaximum(variables, new int[variables.size()]);
  }

  /** Minimises the greatest of some variables, each plus its offset. That of none is 0. */
  public void minimizeMaximum(List<IntVar> variables, int[] offsets) {
    requireCount("minimizeMaximum", "offsets", offsets.length, variables.size());
    int[] indexes = indexes(variables);
    for (int i = 0; i < indexes.length; i++) {
      // The range of a task's time ends at the limit only for want of another end.
      long most = variables.get(i).task == null ? variables.get(i).max() : variables.get(i).min();
      if ((long) variables.get(i).min() + offsets[i] < -MAX_VALUE
          || most + offsets[i] > MAX_VALUE) {
        throw refusal(
            "variable",
            variables.get(i).name(),
            "with offset " + offsets[i] + " it can pass the limit of 2,147,483,646");
      }
    }
    columns.objective =
        new Objective(Objective.Kind.MAXIMUM, 0, IntList.of(indexes), IntList.of(offsets.clone()));
  }

  /**
   * Minimises the latest end of a present task, in place of any earlier objective. When no task is
   * present, the makespan is the earliest release, or 0 in a model with no tasks.
   */
  public void minimizeMakespan() {
    columns.objective = Objective.MAKESPAN;
  }

  /**
   * Minimises the most that is used of a resource at one time, in place of any earlier objective.
   * The resource's capacity still holds.
   */
  public void minimizePeak(Resource resource) {
    requireOwn(resource.model, "resource", resource.name());
    columns.objective = new Objective(Objective.Kind.PEAK, resource.index());
  }

  /** The tasks added so far, in order. */
  public List<Task> tasks() {
    return handles(columns.start.size(), index -> new Task(this, index));
  }

  /** The resources added so far, in order. */
  public List<Resource> resources() {
    return handles(columns.capacity.size(), index -> new Resource(this, index));
  }

  private void minimizeSum(LinearExpr expression, boolean negated) {
    LinearSum.Flat sum = LinearSum.flatten(expression, this);
    Objective objective =
        Objective.sum(sum.variables(), sum.coefficients(), sum.constant(), negated);
    requireFit(objective, columns.min.elements(), columns.max.elements());
    columns.objective = objective;
  }

  static void requireFit(Objective objective, int[] min, int[] max) {
    if (!objective.fits(min, max)) {
      throw new ModelException(
          "objective: it can pass the limit, which for a sum is 2^62; use smaller numbers");
    }
  }

  private static <T> List<T> handles(int size, IntFunction<T> handle) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return handle.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private Resource addResource(String name, int capacity) {
    return new Resource(this, columns.addResource(Objects.requireNonNull(name, "name"), capacity));
  }

  private Task addTask(String name, int duration) {
    if (columns.start.size() == MAX_TASKS) {
      throw refusal("task", name, "a model holds at most 10,000,000 tasks; split the problem");
    }
    Objects.requireNonNull(name, "name");
    int start = columns.addVariable(0, MAX_VALUE);
    return new Task(this, columns.addTask(name, start, duration, Problem.NO_DEADLINE, 1));
  }

  void post(Constraint constraint) {
    columns.constraints.add(() -> constraint);
  }

  private void exclude(List<Task> tasks, boolean strict) {
    tasks.forEach(task -> requireOwn(task.model, "task", task.name()));
    IntList indexes = IntList.of(tasks.stream().mapToInt(Task::index).toArray());
    columns.exclusions.add(new Exclusion(indexes, strict));
  }

  private void pack(Bins.Kind kind, List<IntVar> bins, int[] weights, int firstBin, int[] limits) {
    requireCount(BIN_PACKING, "weights", weights.length, bins.size());
    requireValue(CONSTRAINT, BIN_PACKING, "first bin", firstBin);
    if (firstBin - 1L + limits.length > MAX_VALUE) {
      throw refusal(CONSTRAINT, BIN_PACKING, "the last bin is past the limit of 2,147,483,646");
    }
    post(new Bins(kind, indexes(bins), sizes("weight", weights), firstBin, limits));
  }

  private static int[] sizes(String field, int... values) {
    return Arrays.stream(values)
        .map(value -> size(CONSTRAINT, BIN_PACKING, field, value))
        .toArray();
  }

  int indexOf(IntVar variable) {
    requireOwn(variable.model, "variable", variable.name());
    return variable.index;
  }

  int[] indexes(List<IntVar> variables) {
    int[] indexes = new int[variables.size()];
    int position = 0;
    for (IntVar variable : variables) {
      indexes[position++] = indexOf(variable);
    }
    return indexes;
  }

  int booleanIndex(String constraint, IntVar variable) {
    int index = indexOf(variable);
    if (variable.min() < 0 || variable.max() > 1) {
      throw refusal(CONSTRAINT, constraint, "variable " + variable.name() + " must lie in 0..1");
    }
    return index;
  }

  static void requireCount(String constraint, String things, int given, int needed) {
    if (given != needed) {
      throw refusal(CONSTRAINT, constraint, "it needs " + needed + " " + things + ", not " + given);
    }
  }

  static int requireDimensions(String constraint, int dimensions) {
    if (dimensions < 1) {
      throw refusal(CONSTRAINT, constraint, "it needs at least 1 dimension, not " + dimensions);
    }
    return dimensions;
  }

  /** The term for a constant size. */
  static int size(String kind, String name, String field, int value) {
    if (value < 0) {
      throw refusal(kind, name, field + " " + value + " is negative");
    }
    return requireValue(kind, name, field, value);
  }

  /** The term for a variable size. */
  int size(String kind, String name, String field, IntVar variable) {
    requireOwn(variable.model, "variable", variable.name());
    if (variable.min() < 0) {
      throw refusal(kind, name, field + " " + variable.name() + " can be negative");
    }
    return variable.min() == variable.max() ? variable.min() : Term.of(variable.index);
  }

  static int requireValue(String kind, String name, String field, int value) {
    if (value < -MAX_VALUE || value > MAX_VALUE) {
      throw refusal(kind, name, field + " " + value + " is past the limit of 2,147,483,646");
    }
    return value;
  }

  void requireOwn(Model owner, String kind, String name) {
    if (owner != this) {
      throw refusal(kind, name, "it belongs to another model");
    }
  }

  static ModelException refusal(String kind, String name, String cause) {
    return new ModelException(kind + " " + name + ": " + cause);
  }
}
