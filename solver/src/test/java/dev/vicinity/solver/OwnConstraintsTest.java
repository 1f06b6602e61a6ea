package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.Store;
import dev.vicinity.engine.Subset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OwnConstraintsTest {
  /** Moves a variable up to the next multiple of ten. */
  private record OnTheTens(int variable) implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.add(variable, Change.MIN);
    }

    @Override
    public boolean propagate(Store store) {
      return store.removeBelow(variable, (store.domains().min(variable) + 9L) / 10 * 10);
    }
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void aRuleOnStartsHoldsInTheBestSchedule(Search search) {
    Model model = new Model();
    IntStream.range(0, 4).forEach(k -> model.task("t" + k, 5).deadline(12));
    List<IntVar> starts = model.tasks().stream().map(Task::start).toList();
    model.post(
        starts,
        ids ->
            Rule.decomposable(
                Scope.of(ids), () -> (subset, domains, delta) -> differ(subset, domains)));
    model.minimizeMakespan();

    Result result = Solver.solve(model, SolveOptions.defaults().withSearch(search));

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(List.of(0, 1, 2, 3), starts.stream().map(result::value).sorted().toList());
  }

  @Test
  void aPropagatorOnAFewStartsCostsALargeProjectLittle() {
    Model model = Projects.project(1, 2_000, 10, 9);
    model.minimizeMakespan();
    SolveOptions options = SolveOptions.defaults().withWorkLimit(2_000_000);
    int plain = Solver.solve(model, options).objective().orElseThrow();
    List<Task> chosen = model.tasks().subList(100, 105);
    chosen.forEach(
        task -> model.postPropagator(List.of(task.start()), ids -> new OnTheTens(ids[0])));

    Result result = Solver.solve(model, options);

    chosen.forEach(task -> assertEquals(0, result.start(task) % 10));
    assertTrue(result.objective().orElseThrow() <= 1.01 * plain, result + " against " + plain);
  }

  @Test
  void aPropagatorThatAlwaysFailsMakesTheModelInfeasible() {
    Model model = new Model();
    model.postPropagator(List.of(model.intVar("x", 11, 19)), ids -> new OnTheTens(ids[0]));
    assertEquals(Status.INFEASIBLE, Solver.solve(model).status());
  }

  private static boolean differ(Subset subset, Domains domains) {
    int[] fixed =
        IntStream.range(0, subset.size())
            .map(subset::variable)
            .filter(domains::isFixed)
            .map(domains::min)
            .toArray();
    return Arrays.stream(fixed).distinct().count() == fixed.length;
  }
}
