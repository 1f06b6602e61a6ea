package dev.vicinity.solver.internal.model;

/** A stretch of time, [from, to), in which a resource has another capacity than its usual one. */
public record Shift(int resource, int from, int to, int capacity) {}
