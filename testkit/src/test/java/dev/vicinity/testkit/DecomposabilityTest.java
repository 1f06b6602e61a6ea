package dev.vicinity.testkit;

import static dev.vicinity.engine.Decomposition.COMPONENTS;
import static dev.vicinity.engine.Decomposition.GLOBAL;
import static dev.vicinity.engine.Decomposition.NEIGHBOURHOOD;
import static dev.vicinity.engine.Decomposition.VALUE;
import static dev.vicinity.engine.Decomposition.VALUE_GROUPS;
import static dev.vicinity.testkit.Decomposability.Property.DECOMPOSABLE;
import static dev.vicinity.testkit.Decomposability.Property.MONOTONIC;
import static dev.vicinity.testkit.Decomposability.Property.PRESERVES_BOUNDS;
import static dev.vicinity.testkit.Decomposability.Property.PRESERVES_GAC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.ValueGroups;
import dev.vicinity.testkit.Decomposability.Meaning;
import dev.vicinity.testkit.Decomposability.Property;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecomposabilityTest {
  private static final Meaning DIFFERENT =
      (items, x) -> valuesOf(items, x).distinct().count() == items.length;

  @Test
  void allDifferentDecomposesInEveryWayAndComponentsKeepItsConsistency() {
    var different = Decomposability.of(new int[][] {{0, 1}, {0, 1}, {0, 1, 2}, {2, 3}}, DIFFERENT);
    assertEquals(
        List.of(COMPONENTS, NEIGHBOURHOOD, VALUE, VALUE_GROUPS), different.selfDecompositions());
    for (Property property : Property.values()) {
      assertEquals(Optional.empty(), different.counterexample(property, COMPONENTS));
    }
  }

  @Test
  void aBoundedSumIsMonotonicAndYetNotDecomposable() {
    var sum =
        Decomposability.of(
            new int[][] {{1, 2}, {2, 3}}, (items, x) -> valuesOf(items, x).sum() < 5);
    assertEquals(Optional.empty(), sum.counterexample(MONOTONIC, NEIGHBOURHOOD));
    // The given domains are one neighbourhood, so the fault shows only in a narrowing.
    assertEquals(
        """
        [2, 3] is not a solution, but every subset accepts it
        domains: x0={1,2} x1={3}
        subsets: {0} {1}""",
        sum.counterexample(DECOMPOSABLE, NEIGHBOURHOOD).orElseThrow());
    assertTrue(sum.counterexample(PRESERVES_GAC, COMPONENTS).isPresent());
    assertEquals(Optional.empty(), sum.counterexample(PRESERVES_GAC, GLOBAL));
    assertEquals(List.of(), sum.groupedBy(ValueGroups.ofWidth(3)).selfDecompositions());
    assertEquals(List.of(VALUE_GROUPS), sum.groupedBy(ValueGroups.ofWidth(4)).selfDecompositions());
  }

  @Test
  void aLowerBoundOnACountIsNotEvenMonotonic() {
    var someZero =
        Decomposability.of(
            new int[][] {{0, 1}, {2, 3}}, (items, x) -> valuesOf(items, x).anyMatch(v -> v == 0));
    assertFault(
        "[0, 2] is a solution, but the subset {1} has none",
        someZero.counterexample(MONOTONIC, VALUE));
    assertFault(
        "[0, 2] is a solution, but the subset {1} rejects it",
        someZero.counterexample(DECOMPOSABLE, COMPONENTS));
    assertEquals(List.of(), someZero.selfDecompositions());
  }

  @Test
  void neighbourhoodsLoseGacOnTheExampleOfTheorem3() {
    int[][] domains = {{1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {5, 6}, {2, 5}};
    int[][] links = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {2, 5}, {6, 0}};
    var some =
        Decomposability.of(
            domains,
            (items, x) ->
                Arrays.stream(links)
                    .filter(link -> Arrays.binarySearch(items, link[0]) >= 0)
                    .filter(link -> Arrays.binarySearch(items, link[1]) >= 0)
                    .allMatch(link -> x[link[0]] != x[link[1]]));
    assertEquals(Optional.empty(), some.counterexample(DECOMPOSABLE, NEIGHBOURHOOD));
    assertEquals(Optional.empty(), some.counterexample(PRESERVES_GAC, COMPONENTS));
    assertFault(
        "x0 = 2 is in no solution, but no subset removes it\ndomains: x0={1,2} x1={2,3} x2={3,4}",
        some.counterexample(PRESERVES_GAC, NEIGHBOURHOOD));
  }

  /** The first three variables use up 1, 2 and 3, but no one value brings them together. */
  @Test
  void valuesMissAHallSetAndBoundsCareOnlyOnceItHoldsABound() {
    var hall = Decomposability.of(new int[][] {{1, 2}, {2, 3}, {1, 3}, {0, 2, 4}}, DIFFERENT);
    String fault = "x3 = 2 is in no solution, but no subset removes it\n";
    String given = "domains: x0={1,2} x1={2,3} x2={1,3} ";
    assertFault(fault + given + "x3={0,2,4}", hall.counterexample(PRESERVES_GAC, VALUE));
    assertFault(fault + given + "x3={2,4}", hall.counterexample(PRESERVES_BOUNDS, VALUE));
  }

  @Test
  void aDistanceDecomposesOnlyOverItemsThatAreWideEnough() {
    var apart =
        Decomposability.of(
            new int[][] {{0, 1, 2}, {1, 2, 4}},
            (items, x) -> items.length < 2 || Math.abs(x[0] - x[1]) >= 2);
    assertTrue(apart.counterexample(DECOMPOSABLE, NEIGHBOURHOOD).isPresent());
    assertEquals(4, apart.over(TwoWide::new).selfDecompositions().size());
  }

  @Test
  void takesAnEmptyScopeAndRefusesWhatItCannotCheck() {
    assertEquals(4, Decomposability.of(new int[0][], DIFFERENT).selfDecompositions().size());
    for (int size : new int[] {0, 19, 2000}) {
      int[][] domains = {IntStream.range(0, size).toArray()};
      assertThrows(IllegalArgumentException.class, () -> Decomposability.of(domains, DIFFERENT));
    }
  }

  private static void assertFault(String start, Optional<String> found) {
    assertTrue(found.orElseThrow().startsWith(start), found.orElseThrow());
  }

  private static IntStream valuesOf(int[] items, int[] x) {
    return Arrays.stream(items).map(item -> x[item]);
  }

  private static final class TwoWide implements Scope {
    private final int[] starts;

    TwoWide(int[] starts) {
      this.starts = starts;
    }

    @Override
    public int size() {
      return starts.length;
    }

    @Override
    public int arity(int item) {
      return 1;
    }

    @Override
    public int variable(int item, int slot) {
      return starts[item];
    }

    @Override
    public long low(Domains domains, int item, int axis) {
      return domains.min(starts[item]);
    }

    @Override
    public long high(Domains domains, int item, int axis) {
      return domains.max(starts[item]) + 1L;
    }
  }
}
