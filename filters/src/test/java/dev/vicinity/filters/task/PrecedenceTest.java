package dev.vicinity.filters.task;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrecedenceTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 40);
  private static final int VALUES = 4;

  /** One of: a + lag ≤ b; the same if two guards are 1; a + b = c. */
  private record Relation(int kind, int a, int b, int c, long lag, int guard, int otherGuard) {
    boolean holds(int[] x) {
      return kind == 2
          ? (long) x[a] + x[b] == x[c]
          : x[a] + lag <= x[b] || (kind == 1 && x[guard] + x[otherGuard] < 2);
    }

    void post(Engine engine, int[] x) {
      switch (kind) {
        case 0 -> engine.postPrecedence(x[a], lag, x[b]);
        case 1 -> engine.postPrecedence(x[a], lag, x[b], x[guard], x[otherGuard]);
        default -> engine.postSum(x[a], x[b], x[c]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, Domains.LIMIT / 3})
  void precedencesMatchBruteForce(int unit) {
    assertTrue(Harness.check(0, COUNT, random -> network(random, 2, unit)) > 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, Domains.LIMIT / 3})
  void sumsAmongPrecedencesMatchBruteForce(int unit) {
    assertTrue(Harness.check(100_000, COUNT, random -> network(random, 3, unit)) > 0);
  }

  /** Any variable may stand anywhere, the two guards included, so cycles and aliases are common. */
  private static Instance network(RandomGenerator random, int kinds, int unit) {
    int size = VALUES + 2;
    int[][] domains = new int[size][];
    Arrays.setAll(
        domains,
        i ->
            i < VALUES
                ? random.ints(random.nextInt(1, 6), -3, 4).map(step -> step * unit).toArray()
                : new int[] {0, 1});
    List<Relation> relations = new ArrayList<>();
    for (int left = random.nextInt(1, 6); left > 0; left--) {
      int[] ends = random.ints(3, 0, unit == 1 ? size : VALUES).toArray();
      relations.add(
          new Relation(
              random.nextInt(kinds),
              ends[0],
              ends[1],
              ends[2],
              (long) unit * random.nextInt(-4, 3),
              random.nextInt(VALUES, size),
              random.nextInt(VALUES, size)));
    }
    Instance.Builder builder =
        (engine, x) -> {
          relations.forEach(relation -> relation.post(engine, x));
          return List.of();
        };
    return Instance.of(
            domains, x -> relations.stream().allMatch(relation -> relation.holds(x)), builder)
        .describedAs(relations.toString());
  }
}
