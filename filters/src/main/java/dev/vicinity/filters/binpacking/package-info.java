/** The BINPACKING constraint. */
@NullMarked
package dev.vicinity.filters.binpacking;

import org.jspecify.annotations.NullMarked;
