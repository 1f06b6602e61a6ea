package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Tasks that run one at a time. A {@link Problem} turns it into a resource of capacity 1.
 *
 * @param strict whether a task of zero duration must stay out of the others too
 */
public record Exclusion(IntList tasks, boolean strict) {}
