package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WarmStartTest {
  private static final SolveOptions BASE = SolveOptions.defaults().withWorkLimit(200_000);

  @ParameterizedTest
  @EnumSource
  void aValidAnswerComesBackUnderAnyLimitAndIsThenImproved(Search search) {
    Model model = Projects.project(3, 12, 5, 4);
    model.minimizeMakespan();
    Draft serial = new Draft(model);
    model.tasks().forEach(task -> serial.start(task, 20 * task.index()));
    SolveOptions options = BASE.withSearch(search).withStartFrom(serial);

    Result atOnce = Solver.solve(model, options.withTimeLimit(Duration.ZERO));
    model.tasks().forEach(task -> assertEquals(20 * task.index(), atOnce.start(task)));
    assertEquals(Optional.empty(), atOnce.note());
    assertTrue(
        Solver.solve(model, options).objective().orElseThrow() < atOnce.objective().orElseThrow());
  }

  @Test
  void anAnswerThatTheModelOutgrewIsRepairedWithTheLeastMoved() {
    Model model = new Model();
    Resource oven = model.resource("oven", 1);
    Task rye = model.task("rye", 4).uses(oven, 1).release(10);
    Task spelt = model.task("spelt", 3).uses(oven, 1).release(30);
    Draft earlier = Solver.solve(model).draft().start(spelt, 50);
    Task wheat = model.task("wheat", 2).uses(oven, 1).after(rye);

    Result result = Solver.solve(model, BASE.withStartFrom(earlier));
    assertEquals(List.of(10, 50, 14), Stream.of(rye, spelt, wheat).map(result::start).toList());
    assertEquals(
        Optional.of("the starting answer is not valid (wheat has no start) and was repaired"),
        result.note());
  }

  @Test
  void valuesThatClashAreRepairedAndTheOthersKept() {
    Model model = new Model();
    List<IntVar> seats = IntStream.range(0, 4).mapToObj(k -> model.intVar("s", 0, 9)).toList();
    model.allDifferent(seats);
    Draft draft = new Draft(model);
    int[] wishes = {7, 7, 5, 99};
    IntStream.range(0, 4).forEach(k -> draft.value(seats.get(k), wishes[k]));

    Result result = Solver.solve(model, BASE.withStartFrom(draft));
    assertEquals(List.of(7, 0, 5, 1), seats.stream().map(result::value).toList());
    assertTrue(result.note().orElseThrow().endsWith("and was repaired"));
  }

  @Test
  void noDraftChangesTheOptimumOrTheProofThatThereIsNone() {
    int repaired = 0;
    for (long seed = 0; seed < 1500; seed++) {
      SmallCase sample = new SmallCase(seed, seed % 2 == 1);
      SmallCase.Built built = sample.build(1, 0);
      Random random = new Random(seed);
      Draft draft = new Draft(built.model());
      built.model().tasks().forEach(task -> draft.start(task, random.nextInt(12) - 2));
      built.variables().stream().skip(seed % 3).forEach(v -> draft.value(v, random.nextInt(3)));
      Search search = Search.values()[random.nextInt(3)];

      Result warm = Solver.solve(built.model(), BASE.withSearch(search).withStartFrom(draft));
      assertEquals("" + Solver.solve(built.model(), BASE), "" + warm, "seed " + seed);
      if (warm.hasSolution()) {
        assertTrue(sample.holds(sample.valuesOf(built, warm, 0), sample.tasks()), "seed " + seed);
      }
      repaired += warm.note().filter(note -> note.endsWith("was repaired")).isPresent() ? 1 : 0;
    }
    assertTrue(repaired > 200, repaired + " were repaired");
  }

  @Test
  void aDraftDoesNotHideWorkThatCannotEndWithinTheLimit() {
    Model model = new Model();
    Task first = model.task("first", 2_000_000_000);
    model.task("second", 2_000_000_000).after(first);
    model.minimizeMakespan();
    SolveOptions options = BASE.withStartFrom(new Draft(model).start(first, 0));
    assertThrows(ModelException.class, () -> Solver.solve(model, options));
  }

  @Test
  void aDraftOfAnotherModelIsRefused() {
    SolveOptions options = BASE.withStartFrom(new Draft(new Model()));
    assertThrows(ModelException.class, () -> Solver.solve(new Model(), options));
  }
}
