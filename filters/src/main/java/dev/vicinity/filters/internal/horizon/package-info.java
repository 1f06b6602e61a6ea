/** Propagators for tasks whose ends can pass the largest value that a variable holds. */
@NullMarked
package dev.vicinity.filters.internal.horizon;

import org.jspecify.annotations.NullMarked;
