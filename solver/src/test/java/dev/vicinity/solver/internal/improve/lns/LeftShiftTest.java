package dev.vicinity.solver.internal.improve.lns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.LeftShift;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LeftShiftTest {
  private static final int TASKS = 50_000;
  private static final int MAKESPAN = 100;

  private final Problem crowd = crowd();
  private final Timing timing = new Timing(new Plan(crowd), new Planted().budget);

  /** Tasks that all run at once, on a resource with room for every one. */
  private static Problem crowd() {
    SplittableRandom random = new SplittableRandom(1);
    Columns columns = new Columns();
    columns.capacity.add(TASKS);
    for (int task = 0; task < TASKS; task++) {
      columns.start.add(columns.addVariable(0, MAKESPAN));
      columns.duration.add(random.nextInt(1, MAKESPAN));
      columns.deadline.add(MAKESPAN);
      columns.presence.add(1);
      columns.useTask.add(task);
      columns.useResource.add(0);
      columns.useHeight.add(1);
    }
    return new Problem(columns);
  }

  @Test
  void eachTaskCanWaitUntilTheEndAndTheWorkIsLinear() {
    Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
    int[] slack = LeftShift.slack(timing, crowd.min, MAKESPAN, budget);
    for (int task = 0; task < TASKS; task++) {
      assertEquals(MAKESPAN - crowd.duration[task], slack[task]);
    }
    assertTrue(budget.work() < 2 * TASKS, "work " + budget.work());
  }

  @Test
  void aShiftIsValidAndMakesNoTaskLaterWithMaximumDelaysAndCalendars() {
    int[] gains = new int[2];
    for (int seed = 0; seed < 600; seed++) {
      Planted planted = Planted.schedule(seed, 30, Objective.MAKESPAN, -40, seed % 4 < 2);
      Timing own = (seed % 2 == 0 ? planted : planted.withCalendars(seed)).timing();
      int[] old = planted.values();
      int before = Math.toIntExact(Checker.check(own.plan.problem, old));
      int[] shifted = LeftShift.of(own, old, planted.budget).start;
      gains[seed % 2] += Checker.check(own.plan.problem, shifted) < before ? 1 : 0;
      int[] slack = LeftShift.slack(own, old, before, planted.budget);
      for (int task = 0; task < old.length; task++) {
        assertTrue(shifted[task] <= old[task] && slack[task] >= 0, "seed " + seed);
        old[task] += slack[task];
      }
      assertEquals(before, Checker.check(own.plan.problem, old), "seed " + seed);
    }
    assertTrue(gains[0] > 200 && gains[1] > 100, Arrays.toString(gains));
  }

  @Test
  void aCancellationIsHeardOnTheWay() {
    Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> true);
    assertThrows(
        Budget.Exhausted.class, () -> LeftShift.slack(timing, crowd.min, MAKESPAN, budget));
  }
}
