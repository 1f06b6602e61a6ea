package dev.vicinity.solver.internal.improve.pack;

/**
 * A {@link Packer}'s answer. Nobody writes to its array.
 *
 * @param values where each item goes, counted from 0
 * @param cost the bins, colours or height that it takes
 */
@SuppressWarnings("ArrayRecordComponent")
public record Packing(int[] values, long cost) {}
