/** The CUMULATIVE constraint. */
@NullMarked
package dev.vicinity.filters.cumulative;

import org.jspecify.annotations.NullMarked;
