/**
 * Checks any constraint against a plain predicate. Start at {@link dev.vicinity.testkit.Harness}.
 * {@link dev.vicinity.testkit.Decomposability} checks the predicate itself.
 */
@NullMarked
package dev.vicinity.testkit;

import org.jspecify.annotations.NullMarked;
