/**
 * Checks any constraint against a plain predicate. Start at {@link dev.vicinity.testkit.Harness}.
 */
@NullMarked
package dev.vicinity.testkit;

import org.jspecify.annotations.NullMarked;
