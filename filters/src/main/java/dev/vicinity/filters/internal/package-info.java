/** Data structures that several rules share. Not public API. */
@NullMarked
package dev.vicinity.filters.internal;

import org.jspecify.annotations.NullMarked;
