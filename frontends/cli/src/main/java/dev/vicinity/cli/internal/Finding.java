package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.text.Dialect;
import dev.vicinity.formats.internal.write.Report;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A report, with what it is about.
 *
 * @param instance null if the run was stopped before the file had been read
 */
record Finding(Path file, @Nullable Instance instance, Goal goal, Report report) {
  String objectiveName() {
    return instance == null ? "objective" : instance.objectiveName(goal);
  }

  Dialect dialect() {
    return instance == null ? Dialect.PLAIN : instance.dialect();
  }

  /** Whether the run was stopped before the solver could tell anything. */
  boolean isUnstarted() {
    return report.verdict() == Report.Verdict.UNKNOWN && report.statistics().isEmpty();
  }
}
