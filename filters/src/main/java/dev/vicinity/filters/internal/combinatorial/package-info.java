/** Propagators for tables, inverse functions, circuits and the number of distinct values. */
@NullMarked
package dev.vicinity.filters.internal.combinatorial;

import org.jspecify.annotations.NullMarked;
