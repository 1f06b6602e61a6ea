package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.progress.Tally;
import java.util.OptionalDouble;

/** What a run cost. The public statistics say what each figure means. */
public record Effort(
    long work, Tally tally, OptionalDouble firstSolutionSeconds, double solveSeconds) {}
