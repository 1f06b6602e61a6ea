/** Builds and improves schedules by list scheduling. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.improve.genetic;

import org.jspecify.annotations.NullMarked;
