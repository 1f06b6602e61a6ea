package dev.vicinity.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.exception.SolverException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.OptionalTask;
import org.chocosolver.solver.variables.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class VicinityTest {
  private static final int LIMIT = Integer.MAX_VALUE - 1;

  private final Model model = new Model();

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(SolverException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void onlyAViewOfTheStartPlusTheDurationImpliesTheEnd() {
    for (int[] view : new int[][] {{1, 2}, {2, 2}, {1, 3}}) {
      Model model = new Model();
      IntVar start = model.intVar(0, 4);
      Resource.Builder builder = new Resource.Builder(model.intVar(1));
      builder.add(
          new Task(start, model.intVar(2), model.intView(view[0], start, view[1])),
          model.intVar(1));
      assertEquals(
          view[0] == 1 && view[1] == 2, builder.build().jobs().get(0).end() == Job.IMPLIED);
    }
  }

  @Test
  void badArgumentsAreNamed() {
    int[] one = {1};
    IntVar[] low = {model.intVar("low", -LIMIT - 1, -LIMIT, true)};
    List<Task> foreign = List.of(new Task(new Model().intVar("far", 0, 3), 1));
    IntVar unit = model.intVar(1);
    assertRefused("1 tasks but 0 heights", () -> Vicinity.cumulative(low, one, new int[0], 1));
    assertRefused("low must lie within", () -> Vicinity.cumulative(low, one, one, 1));
    assertRefused("far belongs", () -> Vicinity.cumulative(foreign, List.of(unit), unit));
    assertRefused(
        "at least one", () -> Vicinity.cumulative(new IntVar[0], new int[0], new int[0], 1));
  }

  @Test
  void withNoTasksTheCapacityIsStillAtLeastZero() {
    Vicinity.cumulative(List.of(), List.of(), model.intVar(-2, 2)).post();
    assertEquals(3, model.getSolver().findAllSolutions().size());
  }

  @Test
  void fixedSizesHaveAsManySolutionsAsInChoco() {
    int[] durations = {2, 0, 3, 1, 2};
    int[] heights = {2, 9, 1, 2, 0};
    Model peer = new Model();
    peer.cumulative(peer.intVarArray(5, 0, 3), durations, heights, 3).post();
    Vicinity.cumulative(model.intVarArray(5, 0, 3), durations, heights, 3).post();
    int expected = peer.getSolver().findAllSolutions().size();
    assertTrue(expected > 0);
    assertEquals(expected, model.getSolver().findAllSolutions().size());
  }

  @Test
  void aNegativeDurationHasNoSolution() {
    Vicinity.cumulative(model.intVarArray(1, 0, 3), new int[] {-1}, new int[] {1}, 3).post();
    assertFalse(model.getSolver().solve());
  }

  @Test
  void aBoundThatJumpsAHolePushesTheNextTask() throws ContradictionException {
    IntVar[] starts = {model.intVar(0), model.intVar(new int[] {0, 7}), model.intVar(5, 20)};
    Vicinity.cumulative(starts, new int[] {2, 3, 3}, new int[] {1, 1, 1}, 1).post();
    model.getSolver().propagate();
    assertEquals(10, starts[2].getLB());
  }

  @Test
  void oneTaskCanUseTwoResources() {
    Task[] tasks = new Task[2];
    Arrays.setAll(tasks, i -> new Task(model.intVar(0, 1), model.intVar(1, 2)));
    IntVar[] heights = {model.intVar(1), model.intVar(1)};
    Vicinity.cumulative(tasks, heights, model.intVar(2)).post();
    Vicinity.cumulative(tasks, heights, model.intVar(1)).post();
    // Either goes first and lasts 1, and the other lasts 1 or 2.
    assertEquals(4, model.getSolver().findAllSolutions().size());
  }

  @Test
  void hugeHeightsAndTimesDoNotOverflow() {
    IntVar[] starts = model.intVarArray(3, LIMIT - 2, LIMIT, true);
    int[] heights = {LIMIT, LIMIT, LIMIT};
    BoolVar holds = Vicinity.cumulative(starts, new int[] {1, 1, LIMIT}, heights, LIMIT).reify();
    model.getSolver().setSearch(Search.inputOrderLBSearch(starts));
    int held = 0;
    while (model.getSolver().solve()) {
      held += holds.getValue();
    }
    assertEquals(27, model.getSolver().getSolutionCount());
    assertEquals(2, held);
  }

  @Test
  void anAbsentTaskMayReachPastTheLimit() {
    IntVar start = model.intVar(LIMIT - 1, LIMIT, true);
    Task task = new OptionalTask(start, model.intVar(1, 2), model.intVar(LIMIT), model.boolVar());
    Vicinity.cumulative(List.of(task), List.of(model.intVar(1)), model.intVar(1)).post();
    assertEquals(4 + 1, model.getSolver().findAllSolutions().size());
  }

  @Test
  void aLargeModelStartsNoThread() {
    IntVar[] starts = new IntVar[6_000];
    Arrays.setAll(starts, i -> model.intVar(i, i + 3, true));
    int[] twos = new int[starts.length];
    Arrays.fill(twos, 2);
    long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    Vicinity.cumulative(starts, twos, twos, 4).post();
    model.getSolver().setSearch(Search.inputOrderLBSearch(starts));
    assertTrue(model.getSolver().solve());
    assertEquals(started, ManagementFactory.getThreadMXBean().getTotalStartedThreadCount());
  }
}
