/** Lowers the peak of a resource. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.improve.level;

import org.jspecify.annotations.NullMarked;
