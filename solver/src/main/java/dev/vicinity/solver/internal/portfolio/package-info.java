/**
 * Runs improvers side by side: lanes, rounds, the budget and the sharing of work. Not a public API.
 */
@NullMarked
package dev.vicinity.solver.internal.portfolio;

import org.jspecify.annotations.NullMarked;
