package dev.vicinity.filters.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.ValueGroups;
import dev.vicinity.filters.alldifferent.SmallDomains;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The subsets that a filter is handed on the example of "Self-decomposable Global Constraints". */
class FiguresTest {
  private static final int[][] DOMAINS = {{0}, {0, 1}, {1, 3}, {4, 5}, {2, 3}, {5}};

  @Test
  void figure2HasTwoComponents() {
    assertEquals(List.of("x1 x2 x3 x5", "x4 x6"), subsets(Decomposition.COMPONENTS));
  }

  @Test
  void figure3HasOneNeighbourhoodForEachVariable() {
    assertEquals(
        List.of("x1 x2", "x1 x2 x3", "x2 x3 x5", "x3 x5", "x4 x6", "x4 x6"),
        subsets(Decomposition.NEIGHBOURHOOD));
  }

  @Test
  void figure4aHasOneSubsetForEachValue() {
    assertEquals(
        List.of("x1 x2", "x2 x3", "x3 x5", "x4", "x4 x6", "x5"), subsets(Decomposition.VALUE));
  }

  @Test
  void figure4bHasOneSubsetForEachPairOfValues() {
    assertEquals(List.of("x1 x2 x3", "x3 x5", "x4 x6"), subsets(Decomposition.VALUE_GROUPS));
  }

  private static List<String> subsets(Decomposition decomposition) {
    List<String> handed = new ArrayList<>();
    Filter recorder =
        (subset, domains, delta) -> {
          handed.add(
              IntStream.range(0, subset.size())
                  .mapToObj(position -> "x" + (subset.item(position) + 1))
                  .sorted()
                  .collect(Collectors.joining(" ")));
          return true;
        };
    try (Engine engine = SmallDomains.engine(decomposition)) {
      Scope scope = Scope.of(SmallDomains.variables(engine, DOMAINS));
      engine.post(Rule.decomposable(scope, () -> recorder).groupedBy(ValueGroups.ofWidth(2)));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
    }
    return handed.stream().sorted().toList();
  }
}
