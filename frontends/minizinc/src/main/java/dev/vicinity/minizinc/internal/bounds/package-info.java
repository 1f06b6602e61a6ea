/**
 * Reasons in 64 bits about variables that the solver's 32 cannot hold: what bounds the constraints
 * give them, and whether clipping them can have changed an answer.
 */
@NullMarked
package dev.vicinity.minizinc.internal.bounds;

import org.jspecify.annotations.NullMarked;
