/** Improves schedules in which every resource runs one task at a time. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.shop;

import org.jspecify.annotations.NullMarked;
