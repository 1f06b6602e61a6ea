package dev.vicinity.testkit;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A decision: keep only the values from one to another, or remove just those. */
record Change(int variable, int from, int to, boolean keep) {
  /**
   * Splits a node into branches that share no assignment and miss none. The first makes up to three
   * changes; each other negates one of them and makes those before it.
   *
   * @param eager whether to favour the changes that lead to a leaf soonest
   * @return no branches if every variable is fixed
   */
  static List<List<Change>> branches(
      Domains domains, int count, boolean eager, RandomGenerator random) {
    int[] free = IntStream.range(0, count).filter(variable -> !domains.isFixed(variable)).toArray();
    if (free.length == 0) {
      return List.of();
    }
    List<Change> changes = new ArrayList<>();
    List<List<Change>> branches = new ArrayList<>();
    branches.add(changes);
    for (int left = random.nextBoolean() ? 1 : random.nextInt(2, 4); left > 0; left--) {
      Change change = draw(domains, free[random.nextInt(free.length)], eager, random);
      List<Change> branch = new ArrayList<>(changes);
      branch.add(new Change(change.variable, change.from, change.to, !change.keep));
      branches.add(branch);
      changes.add(change);
    }
    return branches;
  }

  private static Change draw(Domains domains, int variable, boolean eager, RandomGenerator random) {
    int min = domains.min(variable);
    int value = (int) domains.next(variable, random.nextLong(min - 1L, domains.max(variable)));
    return switch (random.nextInt(eager ? 12 : 4)) {
      case 0 -> new Change(variable, value, value, false);
      case 1 ->
          new Change(
              variable, min, Math.min(value, domains.max(variable) - 1), random.nextBoolean());
      case 2, 3 -> new Change(variable, value, value, true);
      default -> new Change(variable, min, min, true);
    };
  }

  boolean allows(int[] tuple) {
    return keep == (from <= tuple[variable] && tuple[variable] <= to);
  }

  /** Returns false if the engine has failed. */
  boolean apply(Engine engine) {
    return keep
        ? engine.removeBelow(variable, from) && engine.removeAbove(variable, to)
        : engine.removeRange(variable, from, to);
  }

  @Override
  public String toString() {
    return "x" + variable + (keep ? " in " : " not in ") + from + ".." + to;
  }
}
