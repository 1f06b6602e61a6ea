package dev.vicinity.bench.internal.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.DecisionStrategyProto.DomainReductionStrategy;
import com.google.ortools.sat.DecisionStrategyProto.VariableSelectionStrategy;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters.SearchBranching;
import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.DiveServer;
import dev.vicinity.bench.internal.dive.Diver;
import dev.vicinity.bench.internal.dive.Landing;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * CP-SAT held to the dive: one worker on a fixed search. Presolve, probing, symmetry and the linear
 * relaxation are off, since they cost time and may change which solution comes first.
 */
public final class CpSatDiver implements Diver {
  /** Loads the native library, which is thus not timed. */
  public CpSatDiver() {
    Loader.loadNativeLibraries();
  }

  /** Serves dives in a child JVM. */
  public static void main(String[] args) throws IOException {
    Diver diver = new CpSatDiver();
    DiveServer.serve(settings -> diver);
  }

  /** Returns the way to start this diver in a child JVM. */
  public static Contender contender() {
    return new Contender("CP-SAT", CpSatDiver.class.getName(), List.of());
  }

  @Override
  public Optional<Landing> dive(TaskTable table, Duration cap) {
    CpModel model = new CpModel();
    ResourceColumn resource = table.resources().get(0);
    CumulativeConstraint cumulative = model.addCumulative(resource.capacity());
    IntVar[] starts = new IntVar[table.size()];
    for (int row = 0; row < starts.length; row++) {
      int duration = table.durations()[row];
      starts[row] = model.newIntVar(table.releases()[row], table.deadlines()[row] - duration, "");
      cumulative.addDemand(
          model.newFixedSizeIntervalVar(starts[row], duration, ""), resource.demands()[row]);
    }
    model.addDecisionStrategy(
        starts, VariableSelectionStrategy.CHOOSE_FIRST, DomainReductionStrategy.SELECT_MIN_VALUE);
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setSearchBranching(SearchBranching.FIXED_SEARCH)
        .setStopAfterFirstSolution(true)
        .setCpModelPresolve(false)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setLinearizationLevel(0)
        .setUseDisjunctiveConstraintInCumulative(false)
        .setCatchSigintSignal(false)
        .setMaxTimeInSeconds(cap.toNanos() / 1e9);
    CpSolverStatus status = solver.solve(model);
    return switch (status) {
      case OPTIMAL, FEASIBLE -> {
        int[] values = Arrays.stream(starts).mapToInt(start -> (int) solver.value(start)).toArray();
        yield Optional.of(new Landing(values, solver.numConflicts()));
      }
      case UNKNOWN -> Optional.empty();
      default -> throw new IllegalStateException("CP-SAT answers " + status);
    };
  }
}
