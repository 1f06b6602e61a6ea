/** Runs a solve from start to end. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal;

import org.jspecify.annotations.NullMarked;
