/** Shrinks a proof of infeasibility to tasks of which none can be dropped. */
@NullMarked
package dev.vicinity.solver.internal.conflict;

import org.jspecify.annotations.NullMarked;
