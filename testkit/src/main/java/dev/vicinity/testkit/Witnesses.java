package dev.vicinity.testkit;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The solutions of an instance, as evidence against reasons. Those may name variables that the
 * builder added, so a solution has the bounds that it leaves to every variable of the engine.
 */
final class Witnesses {
  /** For each solution, the least and the greatest value of each variable in turn. */
  private final List<int[]> rows;

  private final int size;

  private Witnesses(List<int[]> rows, int size) {
    this.rows = rows;
    this.size = size;
  }

  static Witnesses of(Instance instance, List<int[]> solutions) {
    List<int[]> rows = new ArrayList<>();
    try (Engine engine = new Engine(Search.SERIAL.withDecomposition(Decomposition.GLOBAL))) {
      int[] variables = Arrays.stream(instance.domains).mapToInt(engine::newVariableOf).toArray();
      instance.builder.build(engine, variables).forEach(engine::post);
      Domains domains = engine.domains();
      for (int[] solution : solutions) {
        engine.push();
        Arrays.stream(variables).forEach(variable -> engine.fix(variable, solution[variable]));
        if (domains.count() > variables.length && engine.propagate() == Outcome.FAILED) {
          throw new AssertionError("propagation lost the solution " + Arrays.toString(solution));
        }
        int[] row = new int[2 * domains.count()];
        Arrays.setAll(row, i -> i % 2 == 0 ? domains.min(i / 2) : domains.max(i / 2));
        rows.add(row);
        engine.pop();
      }
    }
    return new Witnesses(rows, instance.domains.length);
  }

  /** The same but for one solution, which must be among them. */
  Witnesses without(int[] solution) {
    List<int[]> rest = new ArrayList<>(rows);
    if (!rest.removeIf(row -> Arrays.equals(values(row), solution))) {
      throw new AssertionError("learning accepted the non-solution " + Arrays.toString(solution));
    }
    return new Witnesses(rest, size);
  }

  /**
   * A solution that takes none of some values.
   *
   * @param lacks three numbers each: a variable, and the first and last value that it lacks
   */
  Optional<int[]> meeting(long[] lacks) {
    for (int[] row : rows) {
      boolean meets = true;
      for (int k = 0; meets && k < lacks.length; k += 3) {
        int at = 2 * (int) lacks[k];
        meets = row[at + 1] < lacks[k + 1] || row[at] > lacks[k + 2];
      }
      if (meets) {
        return Optional.of(values(row));
      }
    }
    return Optional.empty();
  }

  private int[] values(int[] row) {
    return IntStream.range(0, size).map(variable -> row[2 * variable]).toArray();
  }
}
