package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PhasesTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults();

  /** Each choice has another first variable, which is the one that changes last. */
  @ParameterizedTest
  @CsvSource({
    "INPUT_ORDER, 0",
    "FIRST_FAIL, 1",
    "ANTI_FIRST_FAIL, 2",
    "SMALLEST, 3",
    "LARGEST, 4",
    "OCCURRENCE, 5",
    "MOST_CONSTRAINED, 6",
    "MAX_REGRET, 7",
    "DOM_W_DEG, 5"
  })
  void aChoiceTakesItsVariableFirst(VariableChoice choice, int expected) {
    Model model = new Model();
    List<IntVar> x =
        List.of(
            model.intVar("a", 1, 3),
            model.intVar("b", 1, 2),
            model.intVar("c", 1, 4),
            model.intVar("d", 0, 2),
            model.intVar("e", 20, 22),
            model.intVar("f", 1, 3),
            model.intVar("g", 1, 2),
            model.intVarOf("h", 1, 8, 9));
    for (int mention = 0; mention < 6; mention++) {
      model.allDifferent(List.of(x.get(mention == 0 ? 6 : 5)));
    }
    List<List<Integer>> found = list(model, x, Phase.of(x, choice, ValueChoice.MIN));
    int[] firstChange = new int[x.size()];
    Arrays.setAll(
        firstChange,
        v ->
            IntStream.range(0, found.size())
                .filter(row -> !found.get(row).get(v).equals(found.get(0).get(v)))
                .findFirst()
                .orElseThrow());
    assertEquals(Arrays.stream(firstChange).max().orElseThrow(), firstChange[expected]);
  }

  @ParameterizedTest
  @CsvSource({
    "MIN, -3 -2 0 5 9",
    "MAX, 9 5 0 -2 -3",
    "MIDDLE, 5 0 -2 -3 9",
    "MEDIAN, 0 -2 5 -3 9",
    "SPLIT, -3 -2 0 5 9",
    "REVERSE_SPLIT, 9 5 0 -2 -3",
    "INTERVAL, -3 -2 0 5 9"
  })
  void aChoiceTakesTheValuesInItsOrder(ValueChoice choice, String expected) {
    Model model = new Model();
    List<IntVar> x = List.of(model.intVarOf("x", -3, -2, 0, 5, 9));
    assertEquals(
        expected,
        list(model, x, Phase.of(x, VariableChoice.INPUT_ORDER, choice)).stream()
            .map(row -> row.get(0).toString())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void eachProjectionOfASolutionComesOnce() {
    for (int seed = 0; seed < 300; seed++) {
      Puzzle puzzle = new Puzzle(seed);
      List<IntVar> shown = puzzle.x.subList(0, 1 + seed % puzzle.x.size());
      List<List<Integer>> found =
          list(puzzle.model, shown, puzzle.phase(shown.subList(1, shown.size())));
      Set<List<Integer>> expected = new HashSet<>();
      puzzle.solutions().forEach(row -> expected.add(row.subList(0, shown.size())));
      assertEquals(expected, new HashSet<>(found), "seed " + seed);
      assertEquals(expected.size(), found.size(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "INPUT_ORDER"})
  void aSearchWithPhasesProvesTheOptimum(Search search) {
    for (int seed = 0; seed < 200; seed++) {
      Puzzle puzzle = new Puzzle(seed);
      puzzle.model.minimize(puzzle.x.get(0));
      Result result =
          Solver.solve(
              puzzle.model, OPTIONS.withSearch(search).withPhases(List.of(puzzle.phase(puzzle.x))));
      OptionalInt best = puzzle.solutions().stream().mapToInt(row -> row.get(0)).min();
      assertEquals(best, result.objective(), "seed " + seed);
      assertEquals(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
    }
  }

  @Test
  void aReaderOrALimitLeavesTheListIncomplete() {
    Model model = new Model();
    List<IntVar> x = List.of(model.intVar("x", 0, Model.MAX_VALUE));
    Enumeration three = Solver.enumerate(model, OPTIONS, x, row -> row.value(x.get(0)) < 2);
    assertEquals(3, three.solutions());
    assertFalse(three.isComplete());
    assertFalse(Solver.enumerate(model, OPTIONS.withWorkLimit(99), x, row -> true).isComplete());
  }

  @Test
  void tasksAndStrangersAreRefused() {
    Model model = new Model();
    List<IntVar> stranger = List.of(new Model().intVar("x", 0, 1));
    assertThrows(ModelException.class, () -> Solver.enumerate(model, OPTIONS, stranger, r -> true));
    model.task("dig", 1);
    assertThrows(
        ModelException.class, () -> Solver.enumerate(model, OPTIONS, List.of(), r -> true));
  }

  /** An assignment problem whose costs are planted, and which plain search is far from solving. */
  @Test
  void relaxingImprovesOnTheTreeAndIsTheSameOnAnyThreads() {
    int size = 30;
    Random random = new Random(1);
    Model model = new Model();
    List<IntVar> places = new ArrayList<>();
    List<IntVar> terms = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int[] costs = random.ints(size, 1, 100).toArray();
      costs[size - 1 - i] = 0;
      places.add(model.intVar("place", 0, size - 1));
      terms.add(model.intVar("cost", 0, 99));
      model.define(terms.get(i)).element(places.get(i), 0, costs);
    }
    model.allDifferent(places);
    terms.add(model.intVar("total", 0, 100 * size));
    int[] signs = IntStream.rangeClosed(0, size).map(i -> i < size ? 1 : -1).toArray();
    model.require().linear(signs, terms, Comparison.EQUAL, 0);
    model.minimize(terms.get(size));
    SolveOptions options =
        OPTIONS
            .withWorkLimit(300_000)
            .withPhases(List.of(Phase.of(places, VariableChoice.INPUT_ORDER, ValueChoice.MIN)));
    SolveOptions relaxing = options.withMethods(Set.of(Method.PHASES, Method.RELAXING));
    Result one = Solver.solve(model, relaxing.withThreads(1));
    Result eight = Solver.solve(model, relaxing.withThreads(8));
    Result plain = Solver.solve(model, options.withSearch(Search.INPUT_ORDER));
    assertEquals(
        places.stream().map(one::value).toList(), places.stream().map(eight::value).toList());
    assertTrue(
        2 * one.objective().orElseThrow() < plain.objective().orElseThrow(), one + " " + plain);
  }

  private static List<List<Integer>> list(Model model, List<IntVar> shown, Phase phase) {
    List<List<Integer>> found = new ArrayList<>();
    Enumeration all =
        Solver.enumerate(
            model,
            OPTIONS.withPhases(List.of(phase)),
            shown,
            row -> found.add(shown.stream().map(row::value).toList()));
    assertTrue(all.isComplete());
    assertEquals(found.size(), all.solutions());
    return found;
  }

  /** Four variables: three differ, and a weighted sum of all is bounded. */
  private static final class Puzzle {
    final Model model = new Model();
    final List<IntVar> x = new ArrayList<>();
    private final Random random;
    private final int[][] domains = new int[4][];
    private final int[] weights;
    private final int most;

    Puzzle(int seed) {
      random = new Random(1_000_003L * seed);
      for (int i = 0; i < domains.length; i++) {
        domains[i] = random.ints(1 + random.nextInt(6), -20, 20).distinct().toArray();
        x.add(model.intVarOf("x" + i, domains[i]));
      }
      weights = random.ints(x.size(), -3, 4).toArray();
      most = random.nextInt(-30, 30);
      model.allDifferent(x.subList(0, 3));
      model.require().linear(weights, x, Comparison.AT_MOST, most);
    }

    Phase phase(List<IntVar> variables) {
      return Phase.of(
          variables,
          VariableChoice.values()[random.nextInt(VariableChoice.values().length)],
          ValueChoice.values()[random.nextInt(ValueChoice.values().length)]);
    }

    List<List<Integer>> solutions() {
      List<List<Integer>> rows = List.of(List.of());
      for (int[] domain : domains) {
        rows =
            rows.stream()
                .flatMap(
                    row ->
                        Arrays.stream(domain)
                            .mapToObj(v -> Stream.concat(row.stream(), Stream.of(v)).toList()))
                .toList();
      }
      return rows.stream()
          .filter(row -> new HashSet<>(row.subList(0, 3)).size() == 3)
          .filter(row -> IntStream.range(0, 4).map(i -> weights[i] * row.get(i)).sum() <= most)
          .toList();
    }
  }
}
