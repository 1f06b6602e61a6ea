package dev.vicinity.solver.internal.improve.core;

import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Implications;
import dev.vicinity.solver.internal.model.Implications.Alternative;
import dev.vicinity.solver.internal.model.Implications.Difference;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Diagnosis;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.search.Completion;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the {@link Core} of a problem whose sizes are fixed. Differences become links, the
 * variables between tasks become tasks with no demand, pairs that must not overlap become machines,
 * and an objective that all of them lead to becomes the makespan. It keeps only what the problem
 * implies, so what it fails to recognise costs quality and never soundness.
 */
final class Lifting {
  private static final long NO_ARC = Long.MIN_VALUE;

  private final Problem whole;
  private final int[] min;
  private final int[] max;
  private final Budget budget;
  private final TimeGraph graph;
  private final Columns columns = new Columns();

  /** By node: its duration, and the least that the cost lies after it, or {@link #NO_ARC}. */
  private final long[] duration;

  private final long[] toCost;

  /** The two nodes of each pair that must not overlap. */
  private final IntArrayList apart = new IntArrayList();

  /** The nodes that become tasks, and by node the number of that task. */
  private final BitSet kept;

  private final int[] number;

  /** Reads a problem within some bounds, in which every size but a levelled capacity is fixed. */
  Lifting(Problem whole, Completion.Bounds bounds, Implications implied, Budget budget) {
    this.whole = whole;
    this.budget = budget;
    min = bounds.min();
    max = bounds.max();
    budget.spend((long) whole.tasks() + whole.constraints.size() + whole.linkFrom.length / 4);
    graph = new TimeGraph(whole, min, implied);
    List<Alternative> pairs =
        implied.alternatives().stream()
            .map(
                pair ->
                    new Alternative(
                        graph.betweenNodes(pair.one()), graph.betweenNodes(pair.other())))
            .filter(Lifting::keepsApart)
            .toList();
    whole.objective.variables().intStream().filter(implied::isOpen).forEach(graph::nodeOf);

    duration = new long[graph.size()];
    Arrays.setAll(
        duration,
        node -> isTask(node) ? Term.value(whole.duration[graph.task.getInt(node)], min) : NO_ARC);
    BitSet anchors = new BitSet();
    anchors.set(0, graph.task.size());
    separate(pairs, anchors);
    toCost = lagsToCost(implied, anchors);
    kept = between(anchors);
    lastUntilSuccessors();
    number = new int[graph.size()];
  }

  /**
   * Builds the core.
   *
   * @param levelled the resource whose peak the cost is at least, or -1
   */
  Core core(int[] sizes, int levelled) {
    kept.stream().forEach(this::addTask);
    int[] variables = kept.stream().map(graph.variable::getInt).toArray();
    for (int arc = 0; arc < graph.from.size(); arc++) {
      if (kept.get(graph.from.getInt(arc)) && kept.get(graph.to.getInt(arc))) {
        addLink(graph.from.getInt(arc), number[graph.to.getInt(arc)], graph.lag.getLong(arc));
      }
    }
    addResources();
    addMachines();
    int[] last = kept.stream().filter(node -> toCost[node] != NO_ARC).toArray();
    if (levelled >= 0 || last.length == 0) {
      columns.objective =
          levelled < 0 ? Objective.NONE : new Objective(Objective.Kind.PEAK, levelled);
      long offset = whole.objective.offsets().intStream().findFirst().orElse(0);
      return new Core(new Problem(columns), variables, sizes, offset, levelled >= 0);
    }
    columns.objective = Objective.MAKESPAN;
    long offset =
        Arrays.stream(last).mapToLong(node -> toCost[node] - duration[node]).min().orElseThrow();
    if (Arrays.stream(last).anyMatch(node -> toCost[node] - duration[node] > offset)) {
      int origin = columns.min.intStream().min().orElseThrow();
      int end =
          columns.addTask(
              "the end", columns.addVariable(origin, Problem.LIMIT), 0, Problem.NO_DEADLINE, 1);
      Arrays.stream(last).forEach(node -> addLink(node, end, toCost[node] - offset));
    }
    boolean bounding = allEndBeforeCost(offset);
    if (bounding) {
      dropDeadlinesOfTheCost(offset);
    }
    return new Core(new Problem(columns), variables, sizes, offset, bounding);
  }

  private boolean isTask(int node) {
    return node < graph.task.size();
  }

  private static boolean keepsApart(Alternative pair) {
    return pair.one().before() == pair.other().after()
        && pair.one().after() == pair.other().before()
        && pair.one().before() != pair.one().after()
        && Math.min(pair.one().lag(), pair.other().lag()) > 0;
  }

  /** A node that is no task lasts for the least lag of its pairs. */
  private void separate(List<Alternative> pairs, BitSet anchors) {
    for (Alternative pair : pairs) {
      for (Difference order : List.of(pair.one(), pair.other())) {
        shorten(order.before(), order.lag());
        anchors.set(order.before());
      }
      if (pair.one().lag() >= duration[pair.one().before()]
          && pair.other().lag() >= duration[pair.other().before()]) {
        apart.add(pair.one().before());
        apart.add(pair.other().before());
      }
    }
  }

  private void shorten(int node, long lag) {
    if (!isTask(node)) {
      duration[node] =
          Math.max(0, Math.min(lag, duration[node] == NO_ARC ? Problem.LIMIT : duration[node]));
    }
  }

  /** An objective variable that nothing follows hands its place to the nodes before it. */
  private long[] lagsToCost(Implications implied, BitSet anchors) {
    long[] lags = new long[graph.size()];
    Objective objective = whole.objective;
    boolean timed = objective.kind() == Objective.Kind.MAKESPAN;
    Arrays.setAll(
        lags,
        node ->
            timed && isTask(node) && graph.task.getInt(node) < whole.listedTasks
                ? duration[node]
                : NO_ARC);
    IntList costed = objective.variables();
    boolean single =
        costed.size() == 1 && objective.weights().longStream().allMatch(weight -> weight == 1);
    for (int i = 0;
        i < costed.size() && (single || objective.kind() == Objective.Kind.MAXIMUM);
        i++) {
      if (implied.isOpen(costed.getInt(i))) {
        int node = graph.nodeOf(costed.getInt(i));
        long added =
            objective.kind() == Objective.Kind.SUM
                ? objective.constant()
                : objective.offsets().getInt(i);
        long lag = graph.offsetOf(costed.getInt(i)) + added;
        if (single && !anchors.get(node) && !graph.from.contains(node)) {
          for (int arc = 0; arc < graph.to.size(); arc++) {
            if (graph.to.getInt(arc) == node) {
              int before = graph.from.getInt(arc);
              lags[before] = Math.max(lags[before], graph.lag.getLong(arc) + lag);
            }
          }
        } else {
          lags[node] = Math.max(lags[node], lag);
        }
      }
    }
    return lags;
  }

  /** The anchors, and the nodes on a path from one of them to another or to the cost. */
  private BitSet between(BitSet anchors) {
    if (anchors.cardinality() == graph.size()) {
      return anchors;
    }
    BitSet ends = costed();
    ends.or(anchors);
    BitSet before = graph.reach(ends, false, arc -> true);
    // A chain that leads straight to the cost still bounds it, so it is kept with no anchor too.
    BitSet after = graph.reach(anchors, true, arc -> true);
    after.or(graph.reach(costed(), false, arc -> true));
    before.and(after);
    return before;
  }

  /** The other nodes last until their first successor, as the tasks that they most often are. */
  private void lastUntilSuccessors() {
    BitSet open = new BitSet();
    kept.stream().filter(node -> duration[node] == NO_ARC).forEach(open::set);
    for (int arc = 0; arc < graph.from.size() && !open.isEmpty(); arc++) {
      if (open.get(graph.from.getInt(arc)) && kept.get(graph.to.getInt(arc))) {
        shorten(graph.from.getInt(arc), graph.lag.getLong(arc));
      }
    }
    open.stream()
        .filter(node -> toCost[node] != NO_ARC)
        .forEach(node -> shorten(node, toCost[node]));
  }

  private BitSet costed() {
    BitSet costed = new BitSet();
    IntStream.range(0, toCost.length).filter(node -> toCost[node] != NO_ARC).forEach(costed::set);
    return costed;
  }

  /** A latest start in the last half of all time stems from the limit on values, and is dropped. */
  private void addTask(int node) {
    int start = graph.variable.getInt(node);
    int task = isTask(node) ? graph.task.getInt(node) : TimeGraph.NONE;
    long end = max[start] + duration[node];
    int own = task == TimeGraph.NONE ? Problem.NO_DEADLINE : whole.deadline[task];
    number[node] =
        columns.addTask(
            task == TimeGraph.NONE ? "variable " + start : whole.taskName.get(task),
            columns.addVariable(min[start], Problem.LIMIT),
            (int) duration[node],
            end > Problem.LIMIT / 2 ? own : (int) Math.min(own, end),
            1);
  }

  private void addLink(int node, int successor, long lag) {
    boolean fromEnd = lag > 0;
    long rest = fromEnd ? lag - duration[node] : lag;
    if (rest >= -Problem.LIMIT) {
      columns.addLink(number[node], successor, (int) Math.min(rest, Problem.LIMIT), fromEnd);
    }
  }

  private void addResources() {
    for (int resource = 0; resource < whole.capacity.length; resource++) {
      columns.addResource(
          whole.resourceName.get(resource), Term.value(whole.usualCapacity(resource), max));
    }
    columns.shifts.addAll(whole.shifts);
    for (int use = 0; use < whole.useTask.length; use++) {
      int node = graph.nodeOfTask[whole.useTask[use]];
      int height = Term.value(whole.useHeight[use], min);
      if (node != TimeGraph.NONE && height > 0) {
        columns.addUse(number[node], whole.useResource[use], height);
      }
    }
  }

  /** Adds a machine for each clique of the pairs that no resource already keeps apart. */
  private void addMachines() {
    if (apart.isEmpty()) {
      return;
    }
    Groups uses = new Groups(columns.useTask.toIntArray(), columns.start.size());
    IntArrayList ends = new IntArrayList();
    for (int k = 0; k < apart.size(); k += 2) {
      int one = number[apart.getInt(k)];
      int other = number[apart.getInt(k + 1)];
      if (!overloadTogether(uses, one, other)) {
        ends.add(one);
        ends.add(other);
      }
    }
    for (IntList clique : CliqueCover.of(ends.toIntArray(), columns.start.size(), budget)) {
      int machine = columns.addResource("machine " + columns.capacity.size(), 1);
      clique.forEach(task -> columns.addUse(task, machine, 1));
    }
  }

  private boolean overloadTogether(Groups uses, int one, int other) {
    for (int i = uses.first[one]; i < uses.first[one + 1]; i++) {
      for (int j = uses.first[other]; j < uses.first[other + 1]; j++) {
        int resource = columns.useResource.getInt(uses.members[i]);
        if (resource == columns.useResource.getInt(uses.members[j])
            && (long) columns.useHeight.getInt(uses.members[i])
                    + columns.useHeight.getInt(uses.members[j])
                > Term.value(whole.capacity[resource], max)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Deadlines that only repeat the greatest cost would hold back the methods that know of none. */
  private void dropDeadlinesOfTheCost(long offset) {
    if (whole.objective.isOnSchedule()
        || columns.deadline.intStream().allMatch(deadline -> deadline == Problem.NO_DEADLINE)) {
      return;
    }
    Timing timing = new Timing(new Plan(new Problem(columns)), budget);
    if (new Diagnosis(timing).structural().isPresent()) {
      return;
    }
    long longest = whole.objective.most(min, max) - offset;
    for (int task = 0; task < columns.start.size(); task++) {
      if (columns.deadline.getInt(task) + timing.tail(task) >= longest) {
        columns.deadline.set(task, Problem.NO_DEADLINE);
      }
    }
  }

  /**
   * Whether each task ends by the cost less the offset, itself or by way of one that ends later.
   */
  private boolean allEndBeforeCost(long offset) {
    BitSet ending = costed();
    ending.and(kept);
    long least = whole.objective.least(whole, min, max);
    kept.stream()
        .filter(node -> max[graph.variable.getInt(node)] + duration[node] + offset <= least)
        .forEach(ending::set);
    return ending.equals(kept) || graph.reach(ending, false, this::endsInOrder).equals(kept);
  }

  private boolean endsInOrder(int arc) {
    int before = graph.from.getInt(arc);
    return kept.get(before)
        && graph.lag.getLong(arc) + duration[graph.to.getInt(arc)] >= duration[before];
  }
}
