/**
 * Reasoning on tasks of fixed size without the engine: longest paths, list scheduling, bounds and
 * the causes of infeasibility. Not a public API.
 */
@NullMarked
package dev.vicinity.solver.internal.schedule;

import org.jspecify.annotations.NullMarked;
