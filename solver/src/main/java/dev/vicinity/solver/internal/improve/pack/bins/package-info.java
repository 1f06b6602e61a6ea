/** Packs weights into the fewest bins. */
@NullMarked
package dev.vicinity.solver.internal.improve.pack.bins;

import org.jspecify.annotations.NullMarked;
