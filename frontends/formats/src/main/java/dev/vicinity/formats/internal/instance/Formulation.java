package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import java.util.function.Function;

/**
 * An instance as the solver sees it, and the way back.
 *
 * @param answer lists a result of the model in the instance's own terms
 * @param decisions turns such a list into values for the model again
 */
public record Formulation(Model model, Function<Result, Listing> answer, Decisions decisions) {}
