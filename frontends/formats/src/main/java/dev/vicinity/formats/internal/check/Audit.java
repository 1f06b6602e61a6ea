package dev.vicinity.formats.internal.check;

import dev.vicinity.formats.internal.answer.StatedAnswer;
import dev.vicinity.formats.internal.answer.Violations;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Objective;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What checking an answer found.
 *
 * @param objective empty if there is no goal, or the answer lacks a value
 */
public record Audit(Violations violations, OptionalLong objective) {
  /** Checks a JSON or CSV file. One that cannot be read is an {@link InputException}. */
  public static Audit of(Instance instance, Goal goal, Path file) {
    Violations violations = new Violations();
    Optional<Reason> misfits = instance.misfits();
    if (misfits.isPresent()) {
      requireReadable(file);
      violations.add(() -> "no answer can be valid: " + misfits.get().message());
      return new Audit(violations, OptionalLong.empty());
    }
    Formulation formulation = instance.formulate(goal);
    StatedAnswer answer = StatedAnswer.read(file, formulation, violations);
    Placement placement = new Placement(formulation, answer.draft());
    OptionalLong objective =
        checkConstraints(instance, answer, placement, violations).stream()
            .map(value -> value + formulation.objectiveOffset())
            .findAny();
    if (violations.count() == 0) {
      // The solver's own checker has the last word, even on a constraint that has no words here.
      Checker.violation(placement.problem, placement.values)
          .ifPresent(fault -> violations.add(() -> fault));
    }
    OptionalLong stated = answer.statedObjective();
    if (stated.isPresent() && objective.isPresent() && !stated.equals(objective)) {
      violations.add(
          () ->
              "the objective is said to be "
                  + stated.getAsLong()
                  + ", but the answer has "
                  + instance.objectiveName(goal)
                  + " "
                  + objective.getAsLong());
    }
    return new Audit(violations, objective);
  }

  private static OptionalLong checkConstraints(
      Instance instance, StatedAnswer answer, Placement placement, Violations violations) {
    ScheduleAudit schedule = new ScheduleAudit(placement, instance, violations);
    long makespan = schedule.checkTimes(answer);
    long[] peaks = schedule.checkResources();
    if (placement.problem.tasks() == 0) {
      new PackingAudit(placement, violations).check();
    }
    if (!placement.isComplete()) {
      return OptionalLong.empty();
    }
    Objective objective = placement.problem.objective;
    return switch (objective.kind()) {
      case NONE -> OptionalLong.empty();
      case MAKESPAN -> OptionalLong.of(makespan);
      case PEAK -> OptionalLong.of(peaks[objective.subject()]);
      case MAXIMUM, SUM ->
          OptionalLong.of(objective.least(placement.problem, placement.values, placement.values));
    };
  }

  private static void requireReadable(Path file) {
    try {
      TextFile.open(file).close();
    } catch (IOException e) {
      throw TextFile.unreadable(file.toString(), e);
    }
  }
}
