/** The time of one decision on each constraint: global, decomposed, and in a peer. */
@NullMarked
package dev.vicinity.bench.internal.constraints;

import org.jspecify.annotations.NullMarked;
