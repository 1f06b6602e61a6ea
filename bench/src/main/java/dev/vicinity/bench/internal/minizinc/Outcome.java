package dev.vicinity.bench.internal.minizinc;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** What a solver said of an instance. */
record Outcome(Status status, OptionalLong objective, long nodes, double seconds) {
  /** COMPLETE is a solution and a finished search, which proves an objective optimal. */
  enum Status {
    UNKNOWN,
    SOLVED,
    COMPLETE,
    UNSATISFIABLE
  }

  /**
   * Reads MiniZinc's output, with the solver's statistics if there are any. The last values count.
   */
  static Outcome parse(String output) {
    List<String> lines = output.lines().toList();
    Status status = Status.UNKNOWN;
    if (lines.contains("=====UNSATISFIABLE=====")) {
      status = Status.UNSATISFIABLE;
    } else if (lines.contains("----------")) {
      status = lines.contains("==========") ? Status.COMPLETE : Status.SOLVED;
    }
    return new Outcome(
        status,
        last(lines, "_objective = ").stream().mapToLong(Long::parseLong).findAny(),
        Long.parseLong(last(lines, "%%%mzn-stat: nodes=").orElse("0")),
        Double.parseDouble(last(lines, "%%%mzn-stat: solveTime=").orElse("0")));
  }

  private static Optional<String> last(List<String> lines, String prefix) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .reduce((earlier, later) -> later)
        .map(line -> line.substring(prefix.length()).replace(";", ""));
  }

  boolean isSolved() {
    return status == Status.SOLVED || status == Status.COMPLETE;
  }

  /** Returns whether more time would change nothing. */
  boolean isFinal() {
    return status == Status.SOLVED ? objective.isEmpty() : status != Status.UNKNOWN;
  }

  double rate() {
    return seconds > 0 ? nodes / seconds : 0;
  }

  /** Returns whether either outcome has a solution that the other has proved not to exist. */
  boolean contradicts(Outcome other, boolean maximizing) {
    return refutes(other, maximizing) || other.refutes(this, maximizing);
  }

  private boolean refutes(Outcome other, boolean maximizing) {
    if (other.status == Status.COMPLETE && objective.isPresent() && other.objective.isPresent()) {
      long gain = objective.getAsLong() - other.objective.getAsLong();
      return maximizing ? gain > 0 : gain < 0;
    }
    return isSolved() && other.status == Status.UNSATISFIABLE;
  }

  /** Whether the solver proved that nothing is better, or that there is no solution. */
  boolean isProof() {
    return (status == Status.COMPLETE && objective.isPresent()) || status == Status.UNSATISFIABLE;
  }

  /** Above 0 if this is the better answer, and below if the other is. A refutation is an answer. */
  int compareTo(Outcome other, boolean maximizing) {
    if (objective.isPresent() && other.objective.isPresent()) {
      return Long.compare(objective.getAsLong(), other.objective.getAsLong())
          * (maximizing ? 1 : -1);
    }
    return Boolean.compare(status != Status.UNKNOWN, other.status != Status.UNKNOWN);
  }

  String objectiveText() {
    return objective.isPresent() ? Long.toString(objective.getAsLong()) : "-";
  }
}
