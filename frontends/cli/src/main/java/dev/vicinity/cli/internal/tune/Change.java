package dev.vicinity.cli.internal.tune;

import dev.vicinity.solver.SolveOptions;
import java.util.function.UnaryOperator;

/** One option with one value, as it is typed and as the solver takes it. */
public record Change(String option, String value, UnaryOperator<SolveOptions> effect) {}
