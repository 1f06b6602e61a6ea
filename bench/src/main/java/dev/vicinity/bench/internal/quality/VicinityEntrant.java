package dev.vicinity.bench.internal.quality;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Status;
import java.time.Duration;
import java.util.OptionalInt;

/** Vicinity with its default options. The solver's own checker has passed each answer. */
final class VicinityEntrant implements Entrant {
  @Override
  public String name() {
    return "Vicinity";
  }

  @Override
  public Attempt solve(Instance instance, Duration limit) {
    long started = System.nanoTime();
    if (instance.misfits().isPresent()) {
      return new Attempt(OptionalInt.empty(), OptionalInt.empty(), true);
    }
    Model model = instance.formulate(Goal.MAKESPAN).model();
    Duration left = limit.minusNanos(System.nanoTime() - started);
    SolveOptions options =
        SolveOptions.defaults().withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    Result result = Solver.solve(model, options);
    return new Attempt(result.objective(), result.bound(), result.status() == Status.INFEASIBLE);
  }
}
