package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.write.Report;

/** The statuses that the process exits with. */
final class ExitStatus {
  static final int ANSWER = 0;
  static final int INTERNAL_ERROR = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int LIMIT = 4;

  private ExitStatus() {}

  static int of(Report.Verdict verdict) {
    return switch (verdict) {
      case OPTIMAL, FEASIBLE, CONSISTENT -> ANSWER;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> LIMIT;
    };
  }
}
