package dev.vicinity.formats.internal.write;

import java.util.OptionalInt;

/**
 * Where a solve stood when it found a better answer or a higher bound. The values are the solver's,
 * with no offset.
 *
 * @param seconds the time since the file had been read
 */
public record Milestone(double seconds, OptionalInt objective, OptionalInt bound) {}
