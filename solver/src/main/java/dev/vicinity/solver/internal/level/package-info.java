/** Lowers the peak of a resource. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.level;

import org.jspecify.annotations.NullMarked;
