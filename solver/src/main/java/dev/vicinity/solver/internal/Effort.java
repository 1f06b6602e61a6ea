package dev.vicinity.solver.internal;

import java.util.OptionalDouble;

/** What a run cost. The public statistics say what each figure means. */
public record Effort(
    long work,
    long nodes,
    long failures,
    long localFilterings,
    long globalFilterings,
    long fallbacks,
    long parallelWaves,
    OptionalDouble firstSolutionSeconds,
    double solveSeconds) {}
