package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ConflictTest {
  private final Model model = new Model();
  private final Resource oven = model.resource("oven", 1);
  private final Task bystander = model.task("sweep", 1);

  private void assertConflict(String message, Task... tasks) {
    for (Search search : Search.values()) {
      Result result = Solver.solve(model, SolveOptions.defaults().withSearch(search));
      assertEquals(message, result.conflict().orElseThrow().message());
      assertEquals(Set.of(tasks), Set.copyOf(result.conflict().orElseThrow().tasks()));
      assertTrue(result.conflict().orElseThrow().isMinimal());
    }
  }

  @Test
  void aShortWindowIsNamed() {
    assertConflict(
        "rye takes 5, which does not fit between its release 2 and its deadline 6",
        model.task("rye", 5).release(2).deadline(6));
  }

  @Test
  void aDemandAboveCapacityIsNamed() {
    assertConflict(
        "rye needs 2 of oven, whose capacity is 1",
        model.task("rye", 5).uses(oven, 1).uses(oven, 1));
  }

  @Test
  void aCycleIsNamedHoweverLongTheHorizon() {
    model.task("rest", Model.MAX_VALUE);
    Task mix = model.task("mix", 1).after(bystander);
    Task bake = model.task("bake", 1).after(mix);
    mix.afterStartOf(bake, 0);
    assertConflict("the precedences form a cycle: bake -> mix -> bake", mix, bake);
    Windows windows = Solver.propagate(model, SolveOptions.defaults());
    assertEquals(List.of(bake, mix), windows.conflict().orElseThrow().tasks());
  }

  @Test
  void aChainThatPassesADeadlineIsNamed() {
    Task mix = model.task("mix", 4);
    assertConflict(
        "bake cannot end before 7, which is past its deadline 6, because of the chain mix -> bake",
        mix,
        model.task("bake", 3).after(mix).deadline(6));
  }

  @Test
  void tooMuchEnergyInAStretchIsNamed() {
    model.task("early", 1).uses(oven, 1).release(-5).deadline(0);
    assertConflict(
        "oven: rye, spelt and wheat need 10 between 0 and 9, which offers 9",
        model.task("rye", 3).uses(oven, 1).deadline(9),
        model.task("spelt", 3).uses(oven, 1).deadline(9),
        model.task("wheat", 4).uses(oven, 1).deadline(9));
  }

  @Test
  void anOverloadBlamesThePrecedencesThatNarrowItsWindows() {
    Task mix = model.task("mix", 2);
    Task rye = model.task("rye", 4).uses(oven, 1).after(mix);
    Task spelt = model.task("spelt", 4).uses(oven, 1).after(mix);
    Task pack = model.task("pack", 1).after(rye).after(spelt).deadline(10);
    assertConflict(
        "oven: rye and spelt need 8 between 2 and 9, which offers 7;"
            + " precedences with mix and pack keep them there",
        mix,
        rye,
        spelt,
        pack);
  }

  @Test
  void aProofBySearchNamesItsTasksAndTheResourceThatMatters() {
    Resource bakers = model.resource("bakers", 2);
    Task rye = model.task("rye", 3).uses(oven, 1).uses(bakers, 1);
    Task spelt = model.task("spelt", 3).uses(oven, 1).uses(bakers, 1).afterStartOf(rye, -2);
    rye.afterStartOf(spelt, -2);
    assertConflict(
        "oven: rye and spelt cannot both fit, given a capacity of 1 and their precedences",
        rye,
        spelt);
  }

  @Test
  void aShutdownTakesFromWhatIsOffered() {
    oven.capacityBetween(4, 6, 0);
    assertConflict(
        "oven: rye and spelt need 8 between 0 and 9, where the calendar offers 7",
        model.task("rye", 4).uses(oven, 1).deadline(9),
        model.task("spelt", 4).uses(oven, 1).deadline(9));
  }

  @Test
  void shutdownsThatOnlyTouchAnOverloadAreNotBlamed() {
    oven.capacityBetween(-2, 0, 0).capacityBetween(7, 9, 0);
    assertConflict(
        "oven: rye and spelt need 8 between 0 and 7, which offers 7",
        model.task("rye", 4).uses(oven, 1).deadline(7),
        model.task("spelt", 4).uses(oven, 1).deadline(7));
  }

  @Test
  void aShutdownThatMakesNoDifferenceIsNotBlamed() {
    oven.capacityBetween(5, 7, 0);
    Task rye = model.task("rye", 3).uses(oven, 1);
    Task spelt = model.task("spelt", 3).uses(oven, 1).afterStartOf(rye, -2);
    rye.afterStartOf(spelt, -2);
    assertConflict(
        "oven: rye and spelt cannot both fit, given a capacity of 1 and their precedences",
        rye,
        spelt);
  }

  @Test
  void aPrecedenceThatHoldsOneTaskInAShutdownIsNamed() {
    oven.capacityBetween(2, 5, 0);
    Task rye = model.task("rye", 4).uses(oven, 1);
    assertConflict(
        "oven: rye needs 4 between 0 and 6, where the calendar offers 3;"
            + " precedences with pack keep it there",
        rye,
        model.task("pack", 1).after(rye).deadline(7));
  }

  @Test
  void aTaskThatFitsBetweenNoTwoShutdownsIsNamed() {
    oven.capacityBetween(5, 7, 0).capacityBetween(12, 14, 0);
    assertConflict(
        "oven: rye cannot fit between 0 and 19, given its duration of 6 and the calendar",
        model.task("rye", 6).uses(oven, 1).deadline(19));
  }

  @Test
  void timesCanBeWrittenAnotherWayAndAmountsAreNot() {
    model.task("rye", 5).release(2).deadline(6);
    assertEquals(
        "rye takes 5, which does not fit between its release 2:00 and its deadline 6:00",
        Solver.solve(model).conflict().orElseThrow().message(hour -> hour + ":00"));
  }

  @Test
  void constraintsThatFailByThemselvesBlameNoTask() {
    model.allDifferent(List.of(model.intVar("a", 1, 1), model.intVar("b", 1, 1)));
    assertConflict("no solution meets all the constraints at once");
  }

  @Test
  void aLongCycleIsKnownToBeMinimalAtOnce() {
    Task first = model.task("t0", 1).deadline(900_000_000);
    Task last = first;
    for (int i = 1; i < 50_000; i++) {
      last = model.task("t" + i, 1).after(last).uses(oven, 1).deadline(900_000_000);
    }
    first.after(last);
    Result result = Solver.solve(model, SolveOptions.defaults().withWorkLimit(1_000_000));
    assertEquals(50_000, result.conflict().orElseThrow().tasks().size());
    assertTrue(result.conflict().orElseThrow().isMinimal());
  }

  @Test
  void threeTasksAreFoundAmongThousands() {
    Resource crew = model.resource("crew", 3);
    List<Task> guilty = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      Task task = model.task("t" + i, 4).uses(crew, 2);
      if (i % 1000 == 500) {
        guilty.add(task.release(100).deadline(111));
      }
    }
    Conflict conflict =
        Solver.solve(model, SolveOptions.defaults().withWorkLimit(20_000_000))
            .conflict()
            .orElseThrow();
    assertEquals(guilty, conflict.tasks());
    assertEquals(
        "crew: t500, t1500 and t2500 cannot all fit between 100 and 111, given a capacity of 3",
        conflict.message());
  }
}
