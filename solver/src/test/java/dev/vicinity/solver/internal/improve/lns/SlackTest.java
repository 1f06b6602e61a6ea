package dev.vicinity.solver.internal.improve.lns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A crowd of tasks that all run at once, on a resource with room for every one. */
class SlackTest {
  private static final int TASKS = 50_000;
  private static final int MAKESPAN = 100;

  private final Problem crowd = crowd();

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
    int[] slack = Slack.of(new Wiring(crowd), crowd.min, MAKESPAN, budget);
    for (int task = 0; task < TASKS; task++) {
      assertEquals(MAKESPAN - crowd.duration[task], slack[task]);
    }
    assertTrue(budget.work() < TASKS, "work " + budget.work());
  }

  @Test
  void aCancellationIsHeardOnTheWay() {
    Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> true);
    Wiring wiring = new Wiring(crowd);
    assertThrows(Budget.Exhausted.class, () -> Slack.of(wiring, crowd.min, MAKESPAN, budget));
  }
}
