package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Domains as lists of values, for comparing the engine with plain definitions of difference. */
public final class SmallDomains {
  /** What stands for the domains when there is no solution. */
  public static final String FAILED = "failed";

  /** Where eight values lie. */
  public enum Range {
    AROUND_ZERO(-3, 1),
    LOWEST(-Domains.LIMIT, 1),
    HIGHEST(Domains.LIMIT - 7, 1),
    BILLIONS(-Domains.LIMIT, 2L * Domains.LIMIT / 7);

    private final long origin;
    private final long unit;

    Range(long origin, long unit) {
      this.origin = origin;
      this.unit = unit;
    }

    /** Domains of one to three values, from a span of the eight that touches one of its ends. */
    public int[][] draw(RandomGenerator random, int count, int span) {
      int first = this == HIGHEST ? 8 - span : 0;
      int stride = this == BILLIONS ? 7 / Math.max(1, span - 1) : 1;
      int[][] domains = new int[count][];
      for (int i = 0; i < count; i++) {
        domains[i] =
            random
                .ints(random.nextInt(8) == 0 ? 1 : 3, first, first + span)
                .map(value -> (int) (origin + unit * stride * value))
                .toArray();
      }
      return domains;
    }
  }

  private SmallDomains() {}

  /** Intervals of up to a width that start within a span, with about one value in five left out. */
  public static int[][] windows(RandomGenerator random, int count, int span, int width) {
    int[][] domains = new int[count][];
    for (int i = 0; i < count; i++) {
      int low = random.nextInt(span) - 3;
      int high = low + (random.nextInt(10) == 0 ? 0 : random.nextInt(1, width));
      domains[i] =
          IntStream.rangeClosed(low, high)
              .filter(value -> value == low || value == high || random.nextInt(5) > 0)
              .toArray();
    }
    return domains;
  }

  /** An engine that never falls back from a decomposition. */
  public static Engine engine(Decomposition decomposition) {
    return new Engine(
        EngineOptions.defaults()
            .withThreads(1)
            .withDecomposition(decomposition)
            .withAlpha(Double.POSITIVE_INFINITY));
  }

  /** Adds a variable for each domain. */
  public static int[] variables(Engine engine, int[][] domains) {
    return Arrays.stream(domains).mapToInt(engine::newVariableOf).toArray();
  }

  /** The values that a variable has left. */
  public static int[] values(Engine engine, int variable) {
    Domains domains = engine.domains();
    return LongStream.iterate(
            domains.min(variable), v -> v != Long.MAX_VALUE, v -> domains.next(variable, v))
        .mapToInt(Math::toIntExact)
        .toArray();
  }

  /** The domains after one constraint is propagated, as text. */
  public static String fixpoint(
      int[][] domains, Decomposition decomposition, Function<int[], Constraint> constraint) {
    try (Engine engine = engine(decomposition)) {
      int[] variables = variables(engine, domains);
      engine.post(constraint.apply(variables));
      return engine.propagate() == Outcome.FAILED
          ? FAILED
          : Arrays.deepToString(
              Arrays.stream(variables).mapToObj(variable -> values(engine, variable)).toArray());
    }
  }

  /** The values that occur in an assignment where linked positions differ, as text. */
  public static String supports(int[][] domains, BiPredicate<Integer, Integer> linked) {
    List<int[]> supported = new ArrayList<>();
    for (int i = 0; i < domains.length; i++) {
      int position = i;
      supported.add(
          Arrays.stream(domains[i])
              .filter(value -> isSupported(domains, position, value, linked))
              .toArray());
      if (supported.get(i).length == 0) {
        return FAILED;
      }
    }
    return Arrays.deepToString(supported.toArray());
  }

  static boolean isSupported(
      int[][] domains, int position, int value, BiPredicate<Integer, Integer> linked) {
    int[][] narrowed = domains.clone();
    narrowed[position] = new int[] {value};
    return extend(narrowed, new int[domains.length], 0, linked);
  }

  private static boolean extend(
      int[][] domains, int[] tuple, int next, BiPredicate<Integer, Integer> linked) {
    if (next == tuple.length) {
      return true;
    }
    for (int value : domains[next]) {
      tuple[next] = value;
      boolean clash = false;
      for (int earlier = 0; earlier < next && !clash; earlier++) {
        clash = tuple[earlier] == value && linked.test(earlier, next);
      }
      if (!clash && extend(domains, tuple, next + 1, linked)) {
        return true;
      }
    }
    return false;
  }
}
