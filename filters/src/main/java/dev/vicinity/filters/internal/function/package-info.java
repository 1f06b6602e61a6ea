/** Propagators that tie a result to a function of other variables. */
@NullMarked
package dev.vicinity.filters.internal.function;

import org.jspecify.annotations.NullMarked;
