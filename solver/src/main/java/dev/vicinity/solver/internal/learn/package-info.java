/** A complete search for schedules that learns from its failures. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.learn;

import org.jspecify.annotations.NullMarked;
