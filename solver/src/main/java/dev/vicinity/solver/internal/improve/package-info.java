/** The contract of the methods that improve an answer or a bound, and their turns. Not public. */
@NullMarked
package dev.vicinity.solver.internal.improve;

import org.jspecify.annotations.NullMarked;
