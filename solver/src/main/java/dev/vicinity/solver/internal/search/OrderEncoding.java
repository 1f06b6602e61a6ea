package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.internal.Engines;
import dev.vicinity.filters.internal.logic.Clauses;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Gives a 0/1 variable to the order of each pair of tasks that some resource keeps apart. Nogoods
 * on orders hold wherever the tasks lie in time, and so are far stronger than those on starts.
 */
final class OrderEncoding {
  /**
   * Past so many pairs, orders cost more than they save, and every resource is left to its rule.
   */
  private static final int MOST_PAIRS = 50_000;

  /** A pair of which a task may be absent counts for so many, since it needs clauses too. */
  private static final int OPTIONAL_PAIR = 8;

  private static final int FEE_PER_PAIR = 4;
  private static final int MOST_LOOKED_AT = 1 << 21;

  /** Up to so many tasks, the pairs that links put in order are found and left out. */
  private static final int MOST_CLOSED = 1000;

  /** The resources that the orders satisfy by themselves. */
  final BitSet covered = new BitSet();

  private final Encoding encoding;
  private final Problem problem;
  private final Engine engine;
  private final Domains domains;
  private final TaskVariable[] tasks;
  private final Budget budget;
  private final LongLinkedOpenHashSet pairs = new LongLinkedOpenHashSet();

  /** For each task, the tasks that are known to start after its end. */
  private final BitSet[] later;

  /** Each order's variable, the task that it puts first if it is 1, and the other task. */
  private final IntArrayList orders = new IntArrayList();

  private long lookedAt;
  private long counted;

  /** Finds the pairs, from the declared windows, and posts their orders. */
  OrderEncoding(Encoding encoding, TaskVariable[] tasks, Budget budget) {
    this.encoding = encoding;
    this.tasks = tasks;
    this.budget = budget;
    problem = encoding.problem;
    engine = encoding.engine;
    domains = engine.domains();
    later = new BitSet[tasks.length <= MOST_CLOSED ? tasks.length : 0];
    closeLinks();
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      covered.set(resource, pairUp(resource));
    }
    if (isOverBudget()) {
      covered.clear();
    } else {
      pairs.forEach((long pair) -> post(Pair.first(pair), Pair.second(pair)));
      budget.spend(FEE_PER_PAIR * counted);
    }
  }

  /** About what it costs to find and post the orders of so many tasks. */
  static long fee(long tasks) {
    return Math.min(tasks * tasks / 4, (long) FEE_PER_PAIR * MOST_PAIRS);
  }

  /** Fills in the orders that some values of the other variables have. */
  void complete(int[] values) {
    for (int i = 0; i < orders.size(); i += 3) {
      int first = values[encoding.ids[problem.start[orders.getInt(i + 1)]]];
      int second = values[encoding.ids[problem.start[orders.getInt(i + 2)]]];
      if (first != Hint.UNKNOWN && second != Hint.UNKNOWN) {
        boolean present =
            values[tasks[orders.getInt(i + 1)].presence()] != 0
                && values[tasks[orders.getInt(i + 2)].presence()] != 0;
        values[orders.getInt(i)] = present && first < second ? 1 : 0;
      }
    }
  }

  private boolean isOverBudget() {
    return counted > MOST_PAIRS || lookedAt > MOST_LOOKED_AT;
  }

  private void closeLinks() {
    Arrays.setAll(later, task -> new BitSet());
    for (int link = 0; link < problem.linkFrom.length && later.length > 0; link++) {
      int from = problem.linkFrom[link];
      int to = problem.linkTo[link];
      int needed = problem.linkFromEnd.get(link) ? 0 : domains.max(tasks[from].duration());
      if (problem.linkLag[link] >= needed && isPresent(from) && isPresent(to)) {
        later[from].set(to);
      }
    }
    for (int via = 0; via < later.length; via++) {
      budget.spend(later[via].isEmpty() ? 0 : 1 + later.length / 16);
      for (int task = 0; task < later.length && !later[via].isEmpty(); task++) {
        if (later[task].get(via)) {
          later[task].or(later[via]);
        }
      }
    }
  }

  /** Returns whether every overload of the resource would be one of its pairs. */
  private boolean pairUp(int resource) {
    Groups all = encoding.usesByResource;
    int[] uses = Arrays.copyOfRange(all.members, all.first[resource], all.first[resource + 1]);
    boolean peak = problem.objective.isPeakOf(resource);
    long capacity = encoding.most(problem.capacity[resource]);
    capacity = peak ? Math.min(capacity, domains.max(encoding.objective)) : capacity;
    Calendar calendar = problem.availability(resource);
    capacity = calendar == null ? capacity : calendar.highest;
    boolean whole =
        !peak
            && calendar == null
            && encoding.clipped.isEmpty()
            && encoding.least(problem.capacity[resource]) == capacity;
    long tallest = 0;
    for (int use : uses) {
      tallest = Math.max(tallest, height(use));
      whole &= encoding.most(problem.useHeight[use]) <= capacity && takesTime(problem.useTask[use]);
    }
    if (2 * tallest <= capacity) {
      return false;
    }
    IntArrays.stableSort(uses, (a, b) -> Integer.compare(earliestStart(a), earliestStart(b)));
    for (int k = 0; k < uses.length && !isOverBudget(); k++) {
      int task = problem.useTask[uses[k]];
      long end = (long) domains.max(tasks[task].start()) + domains.max(tasks[task].duration());
      int j = k + 1;
      for (; j < uses.length && earliestStart(uses[j]) < end; j++) {
        int other = problem.useTask[uses[j]];
        if (later.length > 0 && (later[task].get(other) || later[other].get(task))) {
          continue;
        }
        boolean apart =
            height(uses[k]) + height(uses[j]) > capacity
                && task != other
                && takesTime(task)
                && takesTime(other);
        if (apart && pairs.add(Pair.of(Math.min(task, other), Math.max(task, other)))) {
          counted += isPresent(task) && isPresent(other) ? 1 : OPTIONAL_PAIR;
        }
        whole &= apart;
      }
      lookedAt += j - k;
      budget.spend(1 + (j - k) / 4);
    }
    return whole;
  }

  /** Two tasks that may be absent need a variable for each order, since neither need hold. */
  private void post(int one, int other) {
    int ahead = engine.newVariable(0, 1);
    orders.addAll(IntList.of(ahead, one, other));
    order(ahead, 1, one, other);
    if (isPresent(one) && isPresent(other)) {
      order(ahead, 0, other, one);
      return;
    }
    int behind = engine.newVariable(0, 1);
    orders.addAll(IntList.of(behind, other, one));
    order(behind, 1, other, one);
    int[] presences =
        IntStream.of(one, other).map(task -> tasks[task].presence()).distinct().toArray();
    int truth = engine.constant(1);
    Clauses.post(engine, new int[] {ahead, behind}, presences, truth, 1);
    Clauses.post(engine, new int[0], new int[] {ahead, behind}, truth, 1);
    for (int presence : presences) {
      if (domains.min(presence) == 0) {
        Clauses.post(engine, new int[] {presence}, new int[] {ahead}, truth, 1);
        Clauses.post(engine, new int[] {presence}, new int[] {behind}, truth, 1);
      }
    }
  }

  private void order(int guard, int value, int first, int second) {
    TaskVariable task = tasks[first];
    int before = task.hasEnd() ? task.end() : task.start();
    int lag = task.hasEnd() ? 0 : domains.min(task.duration());
    Engines.learning(engine).order(guard, value, before, lag, tasks[second].start());
  }

  private long height(int use) {
    return encoding.least(problem.useHeight[use]);
  }

  private int earliestStart(int use) {
    return domains.min(tasks[problem.useTask[use]].start());
  }

  private boolean takesTime(int task) {
    return domains.min(tasks[task].duration()) > 0;
  }

  private boolean isPresent(int task) {
    return domains.min(tasks[task].presence()) == 1;
  }
}
