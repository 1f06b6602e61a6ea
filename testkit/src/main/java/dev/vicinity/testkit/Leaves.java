package dev.vicinity.testkit;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The solutions that an engine accepts, found by search. Each method leaves the engine at the depth
 * that it had. A released variable counts as 0.
 */
final class Leaves {
  private final Engine engine;
  private final Domains domains;
  private final int[] variables;
  private final RandomGenerator random;
  private final List<int[]> found = new ArrayList<>();
  private long nodesLeft;
  private int wanted;

  Leaves(Engine engine, int[] variables, RandomGenerator random) {
    this.engine = engine;
    this.variables = variables;
    this.random = random;
    domains = engine.domains();
  }

  List<int[]> all() {
    return find(Integer.MAX_VALUE, Long.MAX_VALUE);
  }

  /** One random solution, or none if a short search finds none. */
  List<int[]> some() {
    return find(1, 20 + 4L * variables.length);
  }

  boolean accepts(int[] tuple) {
    engine.push();
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] != LiveModel.NONE) {
        engine.fix(variables[i], tuple[i]);
      }
    }
    boolean accepted = engine.propagate() == Outcome.CONSISTENT;
    engine.pop();
    return accepted;
  }

  private List<int[]> find(int solutions, long nodes) {
    found.clear();
    wanted = solutions;
    nodesLeft = nodes;
    search();
    return List.copyOf(found);
  }

  private void search() {
    nodesLeft--;
    if (engine.propagate() != Outcome.CONSISTENT) {
      return;
    }
    int[] free =
        Arrays.stream(variables).filter(v -> v != LiveModel.NONE && !domains.isFixed(v)).toArray();
    if (free.length == 0) {
      found.add(
          Arrays.stream(variables).map(v -> v == LiveModel.NONE ? 0 : domains.min(v)).toArray());
      return;
    }
    int variable = free[random.nextInt(free.length)];
    long below = random.nextLong(domains.min(variable) - 1L, domains.max(variable));
    int value = (int) domains.next(variable, below);
    for (int branch = 0; branch < 2 && nodesLeft > 0 && found.size() < wanted; branch++) {
      engine.push();
      new Change(variable, value, value, branch == 0).apply(engine);
      search();
      engine.pop();
    }
  }
}
