/** How good the answers are in a fixed time, against known bounds and beside CP-SAT. */
@NullMarked
package dev.vicinity.bench.internal.quality;

import org.jspecify.annotations.NullMarked;
