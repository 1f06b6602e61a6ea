package dev.vicinity.testkit;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Statistics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One random search of one instance under one setting, checked at every node.
 *
 * <p>Each node carries the brute-force solutions that its decisions allow. As the branches
 * partition the node, losing none of these and reaching no other leaf means that the solution sets
 * are equal.
 */
final class Search {
  static final EngineOptions SERIAL = EngineOptions.defaults().withThreads(1);

  /** What a propagation left, all of which is the same on any number of threads. */
  record Step(Snapshot domains, long waves, long local, long global, long fallbacks, long work) {}

  private record Node(
      List<Change> entry,
      Decomposition decomposition,
      Snapshot domains,
      List<int[]> solutions,
      Iterator<List<Change>> branches) {}

  final List<Step> steps = new ArrayList<>();
  long leaves;
  private final Instance instance;
  private final Setting setting;
  private final Engine engine;
  private final boolean exhaustive;
  private final int size;
  private final SplittableRandom random;
  private final Deque<Node> path = new ArrayDeque<>();
  private final Deque<List<Change>> decisions = new ArrayDeque<>();

  /**
   * Takes an engine with no variables.
   *
   * @param exhaustive whether to visit the whole tree, and not just dive into it
   */
  Search(Instance instance, Setting setting, Engine engine, boolean exhaustive) {
    this.instance = instance;
    this.setting = setting;
    this.engine = engine;
    this.exhaustive = exhaustive;
    size = instance.domains.length;
    random = new SplittableRandom(setting.seed());
  }

  /** Throws an AssertionError at the first fault. The given solutions must all be reached. */
  void run(List<int[]> solutions) {
    int[] variables = Arrays.stream(instance.domains).mapToInt(engine::newVariableOf).toArray();
    List<Change> fixings = fixings();
    decisions.add(fixings);
    Snapshot before = apply(fixings);
    for (Constraint constraint : instance.builder.build(engine, variables)) {
      setting.configure(engine.post(constraint), instance.domains, random);
    }
    path.push(visit(fixings, setting.decomposition(), before, solutions));
    long budget = exhaustive ? Long.MAX_VALUE : 20 + 3L * size;
    while (!path.isEmpty()) {
      Node node = path.element();
      if (node.branches.hasNext() && steps.size() < budget) {
        descend(node);
      } else {
        backtrack();
      }
    }
  }

  List<List<Change>> decisions() {
    return List.copyOf(decisions);
  }

  private List<Change> fixings() {
    List<Change> fixings = new ArrayList<>();
    for (int i = 0; i < size && setting.twist() == Setting.Twist.FIXED_BEFORE_POSTING; i++) {
      if (random.nextInt(size) < 3) {
        int value = instance.domains[i][random.nextInt(instance.domains[i].length)];
        fixings.add(new Change(i, value, value, true));
      }
    }
    return fixings;
  }

  private void descend(Node parent) {
    List<Change> changes = parent.branches.next();
    decisions.add(changes);
    engine.push();
    Decomposition decomposition =
        setting.twist() == Setting.Twist.SWITCHING
            ? Setting.anyDecomposition(random)
            : parent.decomposition;
    engine.decompose(decomposition);
    path.push(visit(changes, decomposition, apply(changes), parent.solutions));
    if (!exhaustive && random.nextInt(8) == 0) {
      backtrack();
    }
  }

  /** Leaves a node, and now and then enters it again to see that nothing was left behind. */
  private void backtrack() {
    Node node = path.pop();
    if (path.isEmpty()) {
      return;
    }
    pop();
    if (random.nextInt(3) == 0) {
      engine.push();
      engine.decompose(node.decomposition);
      node.entry.forEach(change -> change.apply(engine));
      expect(
          node.domains,
          Snapshot.ofFixpoint(engine, size),
          "the same changes act differently after a pop");
      pop();
    }
    decisions.removeLast();
  }

  private void pop() {
    engine.pop();
    expect(
        path.element().domains,
        Snapshot.of(engine.domains(), size),
        "pop did not restore the domains");
  }

  private Snapshot apply(List<Change> changes) {
    return changes.stream().allMatch(change -> change.apply(engine))
        ? Snapshot.of(engine.domains(), size)
        : Snapshot.FAILED;
  }

  private Node visit(
      List<Change> changes, Decomposition decomposition, Snapshot before, List<int[]> inherited) {
    Snapshot after = Snapshot.ofFixpoint(engine, size);
    Statistics counts = engine.statistics();
    steps.add(
        new Step(
            after,
            counts.waves(),
            counts.localFilterings(),
            counts.globalFilterings(),
            counts.fallbacks(),
            counts.work()));
    List<int[]> solutions =
        inherited.stream()
            .filter(tuple -> changes.stream().allMatch(change -> change.allows(tuple)))
            .toList();
    for (int[] solution : solutions) {
      if (after.isFailed() || !holds(solution)) {
        throw new AssertionError(
            "propagation lost the solution "
                + Arrays.toString(solution)
                + "\n  from "
                + before
                + "\n  to   "
                + after);
      }
    }
    List<List<Change>> branches =
        after.isFailed() ? List.of() : Change.branches(engine.domains(), size, !exhaustive, random);
    if (!after.isFailed() && branches.isEmpty()) {
      checkLeaf();
    }
    // A fresh engine costs far more than a node, so only the root and a sample get one.
    if (!before.isFailed() && (path.isEmpty() || random.nextInt(3 + size / 16) == 0)) {
      compareWithFreshEngine(before, after);
    }
    return new Node(changes, decomposition, after, solutions, branches.iterator());
  }

  private boolean holds(int[] tuple) {
    return IntStream.range(0, size).allMatch(i -> engine.domains().contains(i, tuple[i]));
  }

  private void checkLeaf() {
    int[] tuple = IntStream.range(0, size).map(engine.domains()::min).toArray();
    if (!instance.predicate.test(tuple.clone())) {
      throw new AssertionError("propagation accepted the non-solution " + Arrays.toString(tuple));
    }
    leaves++;
  }

  private void compareWithFreshEngine(Snapshot before, Snapshot after) {
    if (setting.skips()) {
      return;
    }
    boolean global =
        setting.decomposition() == Decomposition.GLOBAL
            && setting.twist() != Setting.Twist.SWITCHING;
    if (instance.oracle != null) {
      expectFromScratch(before, instance.oracle, after, "the fixpoint differs from the oracle's");
    } else if (global && instance.monotone) {
      expectFromScratch(
          before, instance.builder, after, "the fixpoint differs from a fresh engine's");
    } else if (global && !after.isFailed()) {
      expectFromScratch(
          after, instance.builder, after, "a fresh engine prunes the fixpoint further");
    }
  }

  private void expectFromScratch(
      Snapshot start, Instance.Builder builder, Snapshot found, String fault) {
    try (Engine fresh = new Engine(SERIAL.withDecomposition(Decomposition.GLOBAL))) {
      builder.build(fresh, start.addTo(fresh)).forEach(fresh::post);
      Snapshot expected = Snapshot.ofFixpoint(fresh, size);
      if (!expected.equals(found)) {
        throw mismatch(expected, found, fault + " on " + start);
      }
    }
  }

  static void expect(Object expected, Object found, String fault) {
    if (!expected.equals(found)) {
      throw mismatch(expected, found, fault);
    }
  }

  private static AssertionError mismatch(Object expected, Object found, String fault) {
    return new AssertionError(fault + "\n  expected " + expected + "\n  found    " + found);
  }
}
