/** Turns FlatZinc items into calls on a model. */
@NullMarked
package dev.vicinity.minizinc.internal.translate;

import org.jspecify.annotations.NullMarked;
