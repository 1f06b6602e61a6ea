/** The rules of the cumulative constraint. Not public API. */
@NullMarked
package dev.vicinity.filters.cumulative.internal;

import org.jspecify.annotations.NullMarked;
