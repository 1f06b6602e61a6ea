/** The dive: depth-first search to the first solution, in input order, earliest start first. */
@NullMarked
package dev.vicinity.bench.internal.dive;

import org.jspecify.annotations.NullMarked;
