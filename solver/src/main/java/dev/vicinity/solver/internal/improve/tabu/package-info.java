/** Improves schedules in which every resource runs one task at a time. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.improve.tabu;

import org.jspecify.annotations.NullMarked;
