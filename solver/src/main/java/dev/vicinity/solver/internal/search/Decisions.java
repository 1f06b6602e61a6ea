package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.internal.Literal;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Cut;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.model.arithmetic.CostTerms;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the bound that a learning search tries next. The most active literal comes first. Once
 * all those are settled come the user's stages and the sizes of tasks, then the task that can start
 * first, and then the other variables. With a guide, each goes the way that the guide does.
 */
final class Decisions {
  /** The next task to start is chosen among so many, which keeps a dive linear. */
  private static final int LOOKAHEAD = 128;

  /** A range this wide is halved once a failure has taught nothing but that its end is wrong. */
  private static final int NARROW = 16;

  final Activity activity;

  private final Space space;
  private final Domains domains;

  /** The engine's variables that are fixed before the starts, and those after. */
  private int[] early;

  /**
   * The early ones of an ordinary search, and those of a greedy one, which begin with the terms of
   * the cost.
   */
  private final int[] usual;

  private final int[] greedy;
  private final int[] late;
  private final int[] tasks;
  private final BitSet rewarded = new BitSet();
  private final BitSet halved = new BitSet();

  /**
   * Past all that is settled, counting through the early variables, the tasks and the late ones.
   */
  private final Cursor cursor = new Cursor();

  private @Nullable Covering covering;

  /** A value for each of the engine's variables, or {@link Hint#UNKNOWN}, or none at all. */
  private int[] guide = {};

  /** For each of the first tasks, what is added to its latest start to break a tie. */
  private long[] bias = {};

  private boolean guidesStarts;

  private long lastPlain = Activity.NONE;

  Decisions(Space space, Dominance dominance, List<Stage> stages) {
    this.space = space;
    domains = space.domains;
    Problem problem = space.problem;
    BitSet starts = problem.startVariables();
    IntLinkedOpenHashSet first = new IntLinkedOpenHashSet(Stage.variablesOf(stages));
    problem.sizeVariables().stream().forEach(first::add);
    first.removeIf((int variable) -> starts.get(variable));
    IntLinkedOpenHashSet rest = new IntLinkedOpenHashSet(byBody(problem, dominance.contested));
    BitSet ignored = space.encoding.settledByOrders();
    ignored.set(space.cost.variable());
    for (Stage stage : stages) {
      boolean descends = stage.cut() == Cut.MAX || stage.cut() == Cut.REVERSE_SPLIT;
      stage.variables().forEach((int variable) -> rewarded.set(space.id(variable), descends));
    }
    Objective terms = CostTerms.of(problem);
    for (int i = 0; i < terms.variables().size(); i++) {
      rewarded.set(space.id(terms.variables().getInt(i)), terms.rewards(i));
    }
    Objective objective = problem.objective;
    // A variable that is the cost follows from the others.
    if (objective.variables().size() == 1) {
      int cost = objective.variables().getInt(0);
      first.remove(cost);
      rest.addAndMoveToLast(cost);
      ignored.set(space.id(cost));
      rewarded.set(space.id(cost), objective.rewards(0));
    }
    rest.removeAll(first);
    usual = Constraint.map(first.toIntArray(), space::id);
    early = usual;
    greedy =
        IntStream.concat(
                terms
                    .variables()
                    .intStream()
                    .filter(variable -> !starts.get(variable) && terms.variables().size() > 1)
                    .map(space::id),
                IntStream.of(usual))
            .toArray();
    late = Constraint.map(rest.toIntArray(), space::id);
    tasks = IntStream.range(0, problem.tasks()).toArray();
    sortTasks(space::earliestStart);
    activity = new Activity(space.learning(), ignored);
  }

  /** Makes some values of the problem's variables the guide. Only while no decision stands. */
  void follow(int[] values) {
    guide = space.encoding.valuesInEngine(values);
    sortTasks(
        task ->
            guide[space.start(task)] == Hint.UNKNOWN
                ? space.earliestStart(task)
                : guide[space.start(task)]);
    activity.steps += 4L * guide.length + 16L * tasks.length;
    cursor.reset();
  }

  /** Fixes some of the problem's variables first, each from its least value unless it descends. */
  void lead(int[] order, BitSet descending) {
    early = Constraint.map(order, space::id);
    Arrays.stream(order)
        .forEach(variable -> rewarded.set(space.id(variable), descending.get(variable)));
  }

  /**
   * Of the tasks that can start first, prefers the one with the least latest start plus its bias.
   */
  void bias(long[] values) {
    bias = values;
  }

  /** Whether to give each term of the cost its best value first, whatever the guide says. */
  void beGreedy(boolean value) {
    early = value ? greedy : usual;
    cursor.reset();
  }

  /**
   * Whether to make up the long sums that fall short, before all else that is not active. At the
   * root.
   */
  void cover(boolean value) {
    covering = value ? new Covering(space, activity) : null;
  }

  /** Whether a task starts where the guide has it, and not as early as it can. */
  void guideStarts(boolean value) {
    guidesStarts = value;
  }

  /** An open bound, or {@link Activity#NONE} at a solution. */
  long next(int depth) {
    lastPlain = Activity.NONE;
    long literal = activity.next(depth);
    if (literal != Activity.NONE) {
      return orient(literal);
    }
    literal = covering == null ? literal : covering.next(depth);
    if (literal != Activity.NONE) {
      return literal;
    }
    int open = cursor.place();
    while (open < early.length + tasks.length + late.length && isSettled(open)) {
      open++;
    }
    activity.steps += open - cursor.place();
    cursor.moveTo(open, depth);
    int place = open - early.length;
    if (place < 0) {
      lastPlain = approach(early[open], open >= early.length - usual.length || early != greedy);
    } else if (place < tasks.length) {
      lastPlain = approach(space.start(earliest(place)), guidesStarts);
    } else if (place < tasks.length + late.length) {
      lastPlain = approach(late[place - tasks.length], true);
    }
    return lastPlain;
  }

  /** Tells of the literal that a new nogood refutes. */
  void refuted(long literal) {
    activity.age();
    if (literal == lastPlain) {
      halved.set(Literal.variable(literal));
    }
  }

  /** Tells that the search is back at a depth. */
  void restore(int depth) {
    activity.restore(depth);
    cursor.restore(depth);
    if (covering != null) {
      covering.restore(depth);
    }
  }

  /** A hole stands for trying its value, unless the guide has another. */
  private long orient(long literal) {
    int variable = Literal.variable(literal);
    int wish = wish(variable);
    if (Literal.isHole(literal)) {
      return toward(variable, domains.contains(variable, wish) ? wish : Literal.value(literal));
    }
    return wish == Hint.UNKNOWN || Literal.holds(literal, wish) ? literal : Literal.not(literal);
  }

  private long approach(int variable, boolean guided) {
    int wish = guided ? wish(variable) : Hint.UNKNOWN;
    int goal =
        wish != Hint.UNKNOWN
            ? wish
            : rewarded.get(variable) ? Integer.MAX_VALUE : -Integer.MAX_VALUE;
    long min = domains.min(variable);
    long max = domains.max(variable);
    if (halved.get(variable) && max - min > NARROW && (goal < min || goal > max)) {
      int middle = (int) ((min + max) >> 1);
      return goal > max ? Literal.atLeast(variable, middle + 1) : Literal.atMost(variable, middle);
    }
    halved.clear(variable);
    return toward(variable, goal);
  }

  /** The next of the two bounds that fix a variable at a value, or as near as it can be. */
  private long toward(int variable, int value) {
    int min = domains.min(variable);
    return value <= min
        ? Literal.atMost(variable, min)
        : Literal.atLeast(variable, Math.min(value, domains.max(variable)));
  }

  private int wish(int variable) {
    return variable < guide.length ? guide[variable] : Hint.UNKNOWN;
  }

  private boolean isSettled(int place) {
    int task = place - early.length;
    if (task >= 0 && task < tasks.length) {
      return !space.isOpen(tasks[task]);
    }
    return domains.isFixed(task < 0 ? early[place] : late[task - tasks.length]);
  }

  private int earliest(int place) {
    int best = tasks[place];
    int end = guidesStarts ? place : Math.min(tasks.length, place + LOOKAHEAD);
    for (int i = place + 1; i < end; i++) {
      int task = tasks[i];
      int lead = Integer.compare(space.earliestStart(task), space.earliestStart(best));
      if (lead <= 0 && space.isOpen(task) && (lead < 0 || urgency(task) < urgency(best))) {
        best = task;
      }
    }
    activity.steps += 2L * (end - place);
    return best;
  }

  private long urgency(int task) {
    return space.latestStart(task) + (task < bias.length ? bias[task] : 0);
  }

  private void sortTasks(IntUnaryOperator key) {
    int[] keys = IntStream.range(0, tasks.length).map(key).toArray();
    Arrays.setAll(tasks, task -> task);
    IntArrays.radixSortIndirect(tasks, keys, true);
  }

  /**
   * Puts the variables of each box together, that of the objective first. A search that fixed one
   * coordinate of all boxes before the next would learn of a clash far too late.
   */
  private static IntList byBody(Problem problem, IntList contested) {
    BitSet open = new BitSet();
    contested.forEach(open::set);
    BitSet counted = new BitSet();
    problem.objective.variables().forEach(counted::set);
    IntLinkedOpenHashSet order = new IntLinkedOpenHashSet();
    for (Constraint constraint : problem.constraints) {
      for (IntList body : constraint.bodies()) {
        body.intStream().filter(counted::get).filter(open::get).forEach(order::add);
        body.intStream().filter(open::get).forEach(order::add);
      }
    }
    order.addAll(contested);
    return new IntArrayList(order);
  }
}
