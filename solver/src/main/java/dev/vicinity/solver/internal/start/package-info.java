/** Starts from an earlier answer, and repairs one that is not valid. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.start;

import org.jspecify.annotations.NullMarked;
