package dev.vicinity.filters.diffn;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Random variables for boxes and objects, with few enough assignments for brute force. */
public final class RandomSpace {
  /** Coordinates are one of this many steps from the first. */
  private static final int STEPS = 4;

  private static final int COUNT = Integer.getInteger("vicinity.instances", 25);

  /** Where the coordinates lie, and the unit of length. */
  public enum Range {
    AROUND_ZERO(-2, 1),
    LOWEST(-Domains.LIMIT, 1),
    HIGHEST(Domains.LIMIT - STEPS + 1, 1),
    BILLIONS(-Domains.LIMIT / 3, Domains.LIMIT / 3);

    final int first;
    final int unit;

    Range(int first, int unit) {
      this.first = first;
      this.unit = unit;
    }

    /** Runs the harness on instances made from a space and a number of dimensions, 1 to 3. */
    public void check(BiFunction<RandomSpace, Integer, Instance> instances) {
      for (int dimensions : new int[] {1, 2, 3}) {
        long solutions =
            Harness.check(
                dimensions * 1_000_000L + ordinal() * 100_000L,
                COUNT,
                random -> instances.apply(new RandomSpace(random, this, 100, true), dimensions));
        assertTrue(solutions > 0);
      }
    }
  }

  public final RandomGenerator random;
  private final Range range;
  private final boolean sharing;
  private final List<int[]> domains = new ArrayList<>();
  private long assignmentsLeft;

  public RandomSpace(RandomGenerator random, Range range, long assignments, boolean sharing) {
    this.random = random;
    this.range = range;
    this.sharing = sharing;
    assignmentsLeft = assignments;
  }

  /** An engine that filters whole scopes on one thread. */
  public static Engine globalEngine() {
    return new Engine(
        EngineOptions.defaults().withThreads(1).withDecomposition(Decomposition.GLOBAL));
  }

  /** The values of each variable, or null if propagation fails. */
  public static int[][] fixpoint(Engine engine, int count) {
    if (engine.propagate() == Outcome.FAILED) {
      return null;
    }
    Domains left = engine.domains();
    return IntStream.range(0, count)
        .mapToObj(
            variable ->
                LongStream.iterate(
                        left.min(variable),
                        value -> value != Long.MAX_VALUE,
                        value -> left.next(variable, value))
                    .mapToInt(Math::toIntExact)
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Every way to take one value of each of some variables. */
  public static List<int[]> points(int[][] domains, int[] variables) {
    List<int[]> points = List.of(new int[0]);
    for (int variable : variables) {
      List<int[]> longer = new ArrayList<>();
      for (int[] point : points) {
        for (int value : domains[variable]) {
          longer.add(IntStream.concat(Arrays.stream(point), IntStream.of(value)).toArray());
        }
      }
      points = longer;
    }
    return points;
  }

  /** Trims some variables to the hull of some points. Returns false if there are none. */
  public static boolean trim(int[][] domains, int[] variables, List<int[]> points) {
    for (int i = 0; i < variables.length; i++) {
      int axis = i;
      var hull = points.stream().mapToInt(point -> point[axis]).summaryStatistics();
      domains[variables[i]] =
          Arrays.stream(domains[variables[i]])
              .filter(value -> hull.getMin() <= value && value <= hull.getMax())
              .toArray();
    }
    return !points.isEmpty();
  }

  public int[][] domains() {
    return domains.toArray(int[][]::new);
  }

  public int unit() {
    return range.unit;
  }

  public int[] origin(int dimensions) {
    return IntStream.range(0, dimensions)
        .map(axis -> variable(range.first, range.unit, STEPS, 3))
        .toArray();
  }

  /**
   * A variable with up to some number of values out of a progression, or now and then an old one.
   */
  public int variable(int first, int step, int steps, int most) {
    if (sharing && !domains.isEmpty() && random.nextInt(12) == 0) {
      return random.nextInt(domains.size());
    }
    int count = (int) Math.min(assignmentsLeft, random.nextInt(1, most + 1));
    int[] values =
        random.ints(count, 0, steps).map(i -> first + i * step).distinct().sorted().toArray();
    assignmentsLeft /= values.length;
    domains.add(values);
    return domains.size() - 1;
  }
}
