/** Complete depth-first search on the engine. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.search;

import org.jspecify.annotations.NullMarked;
