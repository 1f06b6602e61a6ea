/** The model's arithmetic, logical and scheduling constraints over ordinary variables. */
@NullMarked
package dev.vicinity.solver.internal.model.arithmetic;

import org.jspecify.annotations.NullMarked;
