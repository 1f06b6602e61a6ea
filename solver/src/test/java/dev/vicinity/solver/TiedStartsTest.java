package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Side constraints on the times and the sizes of a schedule. */
class TiedStartsTest {
  /** The time limit only ends a propagation that crawls, which no work limit does. */
  private static final SolveOptions BRIEFLY =
      SolveOptions.defaults().withWorkLimit(1_000_000).withTimeLimit(Duration.ofSeconds(20));

  @Test
  void whatFollowsFromLeavingATaskOutIsNoBound() {
    Model model = new Model();
    IntVar made = model.boolVar("made");
    model.task("make", 3).presentIf(made);
    IntVar delivery = model.intVar("delivery", 0, 50);
    IntVar ready = model.intVar("ready", 0, 99);
    model.require().atLeast(delivery.plus(made.times(10)), 10);
    model.require().atLeast(ready, delivery.plus(5));
    model.minimize(ready);
    assertOptimum(5, model);
  }

  @Test
  void aCapacityThatNeedsAnOptionalTaskIsFound() {
    Model model = new Model();
    IntVar hired = model.boolVar("hired");
    IntVar size = model.intVar("size", 0, 9);
    Resource crew = model.resource("crew", size);
    model.task("hire", 3).presentIf(hired).uses(crew, 1);
    IntStream.range(0, 3).forEach(k -> model.task("job", 2).uses(crew, 1).deadline(3));
    model.require().atMost(size.minus(hired.times(5)), 1);
    model.minimize(size);
    assertOptimum(3, model);
  }

  @Test
  void theTimeFromAStartToAnEndIsProvedLeast() {
    Model model = new Model();
    Task dig = model.task("dig", 3);
    Task pour = model.task("pour", 4).after(dig);
    model.minimize(pour.end().minus(dig.start()).times(2));
    assertOptimum(14, model);
  }

  @Test
  void anOrderThatABigConstantSwitchesIsRefutedAtOnce() {
    Model model = new Model();
    Task dig = model.task("dig", 1);
    Task pour = model.task("pour", 1).after(dig);
    IntVar swapped = model.boolVar("swapped");
    model.require().atMost(pour.end().plus(swapped.times(1000)), dig.start().plus(1000));
    model.maximize(swapped);
    assertOptimum(0, model);
  }

  @Test
  void startsWithinWorkingHoursGetASchedule() {
    Model model = Projects.project(1, 1500, 3, 4);
    int[] hours = IntStream.range(0, 2000).map(k -> k / 2 * 24 + k % 2 * 8).toArray();
    List<Task> held = model.tasks().stream().filter(task -> task.index() % 5 == 0).toList();
    held.forEach(task -> model.require().member(task.start(), hours));
    model.tasks().forEach(Task::end);

    Result result = Solver.solve(model, BRIEFLY);

    assertEquals(Status.FEASIBLE, result.status());
    held.forEach(task -> assertTrue(result.start(task) % 24 <= 8, task.name()));
  }

  @Test
  void aWaitThatIsAVariableLinksItsTasks() {
    Model model = Projects.project(2, 2000, 3, 4);
    List<Task> checks = new ArrayList<>();
    for (int k = 0; k < 200; k++) {
      Task check = model.task("check", 3).uses(model.resources().get(0), 4);
      IntVar wait = model.intVar("wait", 0, 10);
      model.require().equal(model.tasks().get(10 * k).end().plus(wait), check.start());
      checks.add(check);
    }

    Result result = Solver.solve(model, BRIEFLY);

    assertEquals(Status.FEASIBLE, result.status());
    for (int k = 0; k < checks.size(); k++) {
      int wait = result.start(checks.get(k)) - result.value(model.tasks().get(10 * k).end());
      assertTrue(wait >= 0 && wait <= 10, "check " + k);
    }
  }

  @Test
  void rewardedTasksAreAllTakenIfTheyFit() {
    Model model = Projects.project(3, 500, 3, 4);
    List<IntVar> taken = model.tasks().stream().map(task -> model.boolVar("taken")).toList();
    model.tasks().forEach(task -> task.presentIf(taken.get(task.index())).deadline(100_000));
    model.maximize(LinearExpr.sum(taken));
    assertOptimum(500, model);
  }

  private static void assertOptimum(long optimum, Model model) {
    Result result = Solver.solve(model, BRIEFLY);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.longObjective().orElseThrow());
  }
}
