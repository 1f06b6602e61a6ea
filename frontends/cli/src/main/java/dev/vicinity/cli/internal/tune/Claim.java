package dev.vicinity.cli.internal.tune;

import dev.vicinity.solver.Result;
import dev.vicinity.solver.Status;
import java.util.OptionalInt;

/** What a search has shown of a problem. */
record Claim(Status status, OptionalInt objective, OptionalInt bound) {
  static Claim of(Result result) {
    return new Claim(result.status(), result.objective(), result.bound());
  }

  /** Whether the search would have gone on, had nothing stopped it. */
  boolean isOpen() {
    return status == Status.UNKNOWN || (status == Status.FEASIBLE && objective.isPresent());
  }

  /** Whether this shows at least as much as a claim that is not unknown. */
  boolean reaches(Claim aim) {
    return aim.status == Status.INFEASIBLE
        ? status == Status.INFEASIBLE
        : isSolved() && !isBelow(aim.objective, objective) && !isBelow(bound, aim.bound);
  }

  /** Whether one of the two must be wrong. */
  boolean contradicts(Claim other) {
    return refutes(other) || other.refutes(this);
  }

  String describe(String objectiveName, long offset) {
    return switch (status) {
      case UNKNOWN -> "no answer";
      case INFEASIBLE -> "the proof that there is no solution";
      case OPTIMAL -> objectiveName + " " + (offset + objective.getAsInt()) + " and its proof";
      case FEASIBLE ->
          objective.isEmpty()
              ? "the first solution"
              : objectiveName
                  + " "
                  + (offset + objective.getAsInt())
                  + " and bound "
                  + (offset + bound.getAsInt());
    };
  }

  private boolean refutes(Claim other) {
    return other.isSolved() && (status == Status.INFEASIBLE || isBelow(other.objective, bound));
  }

  private boolean isSolved() {
    return status == Status.OPTIMAL || status == Status.FEASIBLE;
  }

  private static boolean isBelow(OptionalInt one, OptionalInt other) {
    return one.isPresent() && other.isPresent() && one.getAsInt() < other.getAsInt();
  }
}
