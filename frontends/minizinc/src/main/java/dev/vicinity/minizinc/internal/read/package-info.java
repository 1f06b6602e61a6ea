/** Reads FlatZinc, one item at a time. */
@NullMarked
package dev.vicinity.minizinc.internal.read;

import org.jspecify.annotations.NullMarked;
