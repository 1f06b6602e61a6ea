/**
 * Reasoning on tasks of fixed size without the engine: paths, bounds, conflicts. Not a public API.
 */
@NullMarked
package dev.vicinity.solver.internal.schedule;

import org.jspecify.annotations.NullMarked;
