/** A schedule on a live engine, which takes edits in any order and is valid after each. */
@NullMarked
package dev.vicinity.solver.internal.live;

import org.jspecify.annotations.NullMarked;
