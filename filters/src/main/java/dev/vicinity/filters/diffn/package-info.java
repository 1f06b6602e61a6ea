/** The DIFFN constraint. */
@NullMarked
package dev.vicinity.filters.diffn;

import org.jspecify.annotations.NullMarked;
