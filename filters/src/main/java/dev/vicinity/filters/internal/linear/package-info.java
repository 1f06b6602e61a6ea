/** Propagators for linear constraints. Each is tied to a truth variable, which may be constant. */
@NullMarked
package dev.vicinity.filters.internal.linear;

import org.jspecify.annotations.NullMarked;
