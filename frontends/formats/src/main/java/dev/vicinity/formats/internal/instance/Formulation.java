package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import java.util.function.Function;

/**
 * An instance as the solver sees it, and the way back.
 *
 * @param answer lists a result of the model in the instance's own terms
 * @param decisions turns such a list into values for the model again
 * @param objectiveOffset what to add to the model's objective and bound to get the user's
 */
public record Formulation(
    Model model, Function<Result, Listing> answer, Decisions decisions, long objectiveOffset) {
  Formulation(Model model, Function<Result, Listing> answer, Decisions decisions) {
    this(model, answer, decisions, 0);
  }

  /** Reports a result of the model in the instance's own terms. */
  public Report report(Result result, double readSeconds, double modelSeconds) {
    return Report.of(answer.apply(result), result, objectiveOffset, readSeconds, modelSeconds);
  }
}
