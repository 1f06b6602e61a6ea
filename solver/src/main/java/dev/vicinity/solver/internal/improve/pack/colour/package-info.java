/** Colours a graph with the fewest colours. */
@NullMarked
package dev.vicinity.solver.internal.improve.pack.colour;

import org.jspecify.annotations.NullMarked;
