/** The ALLDIFFERENT constraint. */
@NullMarked
package dev.vicinity.filters.alldifferent;

import org.jspecify.annotations.NullMarked;
