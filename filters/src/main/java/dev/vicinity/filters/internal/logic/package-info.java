/** Propagators for clauses, parity and membership. */
@NullMarked
package dev.vicinity.filters.internal.logic;

import org.jspecify.annotations.NullMarked;
