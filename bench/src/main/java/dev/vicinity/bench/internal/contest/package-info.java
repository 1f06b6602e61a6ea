/** Runs a solver against the clock in a JVM of its own, and notes what it reports and when. */
@NullMarked
package dev.vicinity.bench.internal.contest;

import org.jspecify.annotations.NullMarked;
