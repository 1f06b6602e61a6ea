/** Builds and improves schedules by list scheduling. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.construct;

import org.jspecify.annotations.NullMarked;
