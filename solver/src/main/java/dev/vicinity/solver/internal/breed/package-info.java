/** A genetic search for short schedules of projects without cycles. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.breed;

import org.jspecify.annotations.NullMarked;
