/** Runs numbered jobs on a work-stealing pool. Knows no constraints. Not public API. */
@NullMarked
package dev.vicinity.parallel.internal;

import org.jspecify.annotations.NullMarked;
