/** The DISJUNCTIVE constraint. */
@NullMarked
package dev.vicinity.filters.disjunctive;

import org.jspecify.annotations.NullMarked;
