package dev.vicinity.formats.internal.table;

/**
 * A stretch of time, [from, to), in which a resource has another capacity than its usual one.
 *
 * @param resource the resource's position among those of the instance's model
 */
public record Period(int resource, int from, int to, int capacity) {}
