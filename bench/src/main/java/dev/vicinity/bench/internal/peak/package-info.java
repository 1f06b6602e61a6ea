/** Plain branch and bound for the least peak, run for a fixed time to count its nodes. */
@NullMarked
package dev.vicinity.bench.internal.peak;

import org.jspecify.annotations.NullMarked;
