/** The plain schedule inside a richer model, and the way back from it. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.improve.core;

import org.jspecify.annotations.NullMarked;
