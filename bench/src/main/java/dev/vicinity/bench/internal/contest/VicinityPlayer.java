package dev.vicinity.bench.internal.contest;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.solver.Internals;
import dev.vicinity.solver.Listener;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Status;
import dev.vicinity.solver.internal.Method;
import java.util.Set;
import java.util.function.Consumer;

/** Vicinity with its default options. The solver's own checker has passed each answer. */
record VicinityPlayer(Set<Method> omitted) implements Player {
  @Override
  public Consumer<Stopwatch> prepare(Instance instance, Goal goal) {
    return watch -> {
      if (instance.misfits().isPresent()) {
        watch.report(Signal.INFEASIBLE);
        return;
      }
      Model model = instance.formulate(goal).model();
      Relay relay = new Relay(watch);
      SolveOptions options =
          Internals.without(SolveOptions.defaults(), omitted)
              .withListener(relay)
              .withTimeLimit(watch.left());
      Result result = Solver.solve(model, options);
      relay.onSolution(result);
      if (result.status() == Status.INFEASIBLE) {
        watch.report(Signal.INFEASIBLE);
      }
    };
  }

  private record Relay(Stopwatch watch) implements Listener {
    @Override
    public void onSolution(Result soFar) {
      soFar.objective().ifPresent(objective -> watch.report(Signal.SOLUTION, objective));
      onBound(soFar);
    }

    @Override
    public void onBound(Result soFar) {
      soFar.bound().ifPresent(bound -> watch.report(Signal.BOUND, bound));
    }
  }
}
