package dev.vicinity.formats.internal.html;

import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Reports to draw: from the solver, or with an answer that a test chooses. */
final class Reports {
  private Reports() {}

  static Report solved(Instance instance) {
    Formulation formulation = instance.formulate(Goal.MAKESPAN);
    Result result = Solver.solve(formulation.model());
    return formulation.report(result, 0, 0);
  }

  static Report propagated(ScheduleInstance instance) {
    Model model = instance.model(Goal.NONE);
    var windows = Solver.propagate(model, SolveOptions.defaults());
    return Report.of(instance.windows(model, windows), windows, 0, 0);
  }

  /** Reports these values of some fields, with an objective of 200 and a bound of 150 in 1.5 s. */
  static Report stated(List<String> fields, int[]... values) {
    Listing listing =
        new Listing(
            "tasks",
            values[0].length,
            row -> Integer.toString(row + 1),
            IntStream.range(0, values.length)
                .mapToObj(i -> new Listing.Field(fields.get(i), row -> values[i][row]))
                .toList(),
            Optional.empty(),
            List.of());
    return new Report(
        Report.Verdict.FEASIBLE,
        OptionalLong.of(200),
        OptionalLong.of(150),
        listing,
        Optional.empty(),
        Optional.empty(),
        0,
        1.5);
  }

  static Report starting(int... starts) {
    return stated(List.of("start"), starts);
  }
}
