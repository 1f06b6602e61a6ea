package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Why a problem has no solution.
 *
 * @param tasks the tasks to blame, or none when the proof does not single any out
 * @param message the reason, in the user's words
 */
public record Refutation(IntList tasks, String message) {}
