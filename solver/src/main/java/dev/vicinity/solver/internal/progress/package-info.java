/** What every strategy of a run shares: its limits and its best answer. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.progress;

import org.jspecify.annotations.NullMarked;
