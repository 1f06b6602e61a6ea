package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ModelTest {
  private final Model model = new Model();
  private final Resource crew = model.resource("crew", 3);
  private final Task dig = model.task("dig", 4).uses(crew, 2);

  private static void assertRefused(String message, Executable call) {
    assertEquals(message, assertThrows(ModelException.class, call).getMessage());
  }

  @Test
  void aModelCanBeChangedAndSolvedAgainWithoutTouchingTheEarlierResult() {
    Task pour = model.task("pour", 6).uses(crew, 3).after(dig);
    model.minimizeMakespan();
    Result first = Solver.solve(model);
    dig.release(10);
    Task paint = model.task("paint", 1).after(pour);

    assertEquals(OptionalInt.of(21), Solver.solve(model).objective());
    assertEquals(Status.OPTIMAL, first.status());
    assertEquals(4, first.start(pour));
    assertEquals(10, first.end(pour));
    assertRefused("task paint: it was added after the solve", () -> first.start(paint));
  }

  @Test
  void badDataIsRefusedAtOnce() {
    IntVar signed = model.intVar("x", -1, 1);
    assertRefused("task pour: duration -1 is negative", () -> model.task("pour", -1));
    assertRefused("resource van: capacity -2 is negative", () -> model.resource("van", -2));
    assertRefused("task dig: demand x can be negative", () -> dig.uses(crew, signed));
    assertRefused("variable y: minimum 2 is above maximum 1", () -> model.intVar("y", 2, 1));
    assertRefused(
        "task dig: presence p can be above 1", () -> dig.presentIf(model.intVar("p", 0, 2)));
    assertRefused(
        "task dig: deadline 2147483647 is past the limit of 2,147,483,646",
        () -> dig.deadline(Integer.MAX_VALUE));
    assertRefused(
        "task far: it belongs to another model", () -> dig.after(new Model().task("far", 1)));
    assertEquals(1, model.tasks().size());
  }

  @Test
  void badOptionsAreRefusedAtOnce() {
    SolveOptions options = SolveOptions.defaults();
    assertThrows(IllegalArgumentException.class, () -> options.withThreads(0));
    assertThrows(IllegalArgumentException.class, () -> options.withAlpha(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> options.withWorkLimit(-1));
    assertThrows(IllegalArgumentException.class, () -> options.withTimeLimit(Duration.ofDays(-1)));
  }

  @Test
  void anAbsentTaskHasNoTimesAndAModelWithNoObjectiveNoNumbers() {
    Task extra = model.task("extra", 9).deadline(3).presentIf(model.intVar("p", 0, 1));
    Result result = Solver.solve(model);
    assertFalse(result.isPresent(extra));
    assertThrows(IllegalStateException.class, () -> result.start(extra));
    assertEquals(OptionalInt.empty(), result.objective());
    assertEquals(OptionalInt.empty(), result.bound());
  }

  @Test
  void anEmptyModelHasAMakespanOfZero() {
    Model empty = new Model();
    empty.minimizeMakespan();
    for (Search search : Search.values()) {
      Result result = Solver.solve(empty, SolveOptions.defaults().withSearch(search));
      assertEquals("OPTIMAL 0", result.toString());
    }
  }

  @Test
  void propagationNarrowsWindowsAndAssumesNoHorizon() {
    dig.deadline(5);
    Task pour = model.task("pour", 6).uses(crew, 3);
    Windows windows = Solver.propagate(model, SolveOptions.defaults());
    assertEquals(1, windows.latestStart(dig));
    assertEquals(4, windows.earliestStart(pour));
    assertEquals(Model.MAX_VALUE - 6, windows.latestStart(pour));
  }
}
