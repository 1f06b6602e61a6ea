package dev.vicinity.bench.internal.contest;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.solver.Internals;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Problem;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * CP-SAT with its default parameters. Each solution goes through Vicinity's checker, as Vicinity's
 * own do, and counts for the checker's value, which can be better than CP-SAT's.
 */
final class CpSatPlayer implements Player {
  private final int workers;

  /** Loads the native library. */
  CpSatPlayer(int workers) {
    this.workers = workers;
    Loader.loadNativeLibraries();
  }

  @Override
  public Consumer<Stopwatch> prepare(Instance instance, Goal goal) {
    Problem problem = Internals.problem(instance.formulate(goal).model());
    return watch -> solve(problem, watch);
  }

  void solve(Problem problem, Stopwatch watch) {
    CpSatModel model = new CpSatModel(problem);
    CpSolver solver = new CpSolver();
    solver.setBestBoundCallback(new Bounds(watch));
    Relay relay = new Relay(problem, model, watch);
    solver.getParameters().setNumWorkers(workers).setCatchSigintSignal(false);
    solver.getParameters().setMaxTimeInSeconds(watch.left().toNanos() / 1e9);
    CpSolverStatus status;
    try {
      status = solver.solve(model.model, relay);
    } finally {
      // Its finalizer frees what the native threads call.
      Reference.reachabilityFence(relay);
    }
    switch (status) {
      case OPTIMAL, FEASIBLE -> watch.report(Signal.BOUND, whole(solver.bestObjectiveBound()));
      case INFEASIBLE -> watch.report(Signal.INFEASIBLE);
      case UNKNOWN -> {}
      default -> reject(watch, status + ": " + solver.getSolutionInfo());
    }
  }

  private static int whole(double bound) {
    return (int) Math.ceil(bound - 1e-6);
  }

  private static void reject(Stopwatch watch, String why) {
    System.err.println("bench: CP-SAT: " + why);
    watch.report(Signal.REJECTED);
  }

  /** Not a lambda: the native code looks for {@code accept(Double)}, which a lambda lacks. */
  private record Bounds(Stopwatch watch) implements Consumer<Double> {
    @Override
    public void accept(Double bound) {
      watch.report(Signal.BOUND, whole(bound));
    }
  }

  private static final class Relay extends CpSolverSolutionCallback {
    private final Problem problem;
    private final CpSatModel model;
    private final Stopwatch watch;

    Relay(Problem problem, CpSatModel model, Stopwatch watch) {
      this.problem = problem;
      this.model = model;
      this.watch = watch;
    }

    @Override
    public void onSolutionCallback() {
      long found = watch.nanos();
      int[] values = new int[model.variables.length];
      Arrays.setAll(values, i -> (int) solutionIntegerValue(model.variables[i].getIndex()));
      try {
        int objective = Math.toIntExact(Checker.check(problem, values));
        if (objective > Math.round(objectiveValue())) {
          reject(watch, "a solution of " + objective + " is called " + objectiveValue());
        } else {
          watch.report(Signal.SOLUTION, objective, found);
          watch.report(Signal.BOUND, whole(bestObjectiveBound()), found);
        }
      } catch (IllegalStateException violation) {
        reject(watch, String.valueOf(violation.getMessage()));
      }
    }
  }
}
