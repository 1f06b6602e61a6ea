package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListenerTest {
  private static final SolveOptions BASE = SolveOptions.defaults().withWorkLimit(1_000_000);

  private static final class Log implements Listener {
    final List<Integer> costs = new ArrayList<>();
    final List<Integer> bounds = new ArrayList<>();
    final Thread caller = Thread.currentThread();

    @Override
    public void onSolution(Result soFar) {
      assertEquals(caller, Thread.currentThread());
      costs.add(soFar.objective().orElseThrow());
    }

    @Override
    public void onBound(Result soFar) {
      assertEquals(caller, Thread.currentThread());
      bounds.add(soFar.bound().orElseThrow());
    }
  }

  @ParameterizedTest
  @EnumSource
  void hearsEachBetterSolutionAndBoundInOneOrderOnAnyNumberOfThreads(Search search) {
    Model model = Projects.project(1, 40, 5, 4);
    model.minimizeMakespan();
    Log alone = new Log();
    Log shared = new Log();
    Result result = Solver.solve(model, BASE.withSearch(search).withThreads(1).withListener(alone));
    Solver.solve(model, BASE.withSearch(search).withThreads(8).withListener(shared));

    assertEquals(List.of(alone.costs, alone.bounds), List.of(shared.costs, shared.bounds));
    assertTrue(search != Search.AUTO || alone.costs.size() > 1);
    assertEquals(List.copyOf(new TreeSet<>(alone.costs).descendingSet()), alone.costs);
    assertEquals(List.copyOf(new TreeSet<>(alone.bounds)), alone.bounds);
    assertEquals(result.objective().orElseThrow(), alone.costs.get(alone.costs.size() - 1));
    assertEquals(result.bound().orElseThrow(), alone.bounds.get(alone.bounds.size() - 1));
  }

  @Test
  void whatAListenerThrowsReachesTheCaller() {
    Listener faulty =
        soFar -> {
          throw new ArithmeticException();
        };
    Model model = Projects.project(1, 40, 5, 4);
    assertThrows(ArithmeticException.class, () -> Solver.solve(model, BASE.withListener(faulty)));
  }
}
