/**
 * Times the solver under other settings, and decides which are worth using. Times are nanoseconds
 * on one clock that the caller supplies, and a deadline is a reading of that clock.
 */
@NullMarked
package dev.vicinity.cli.internal.tune;

import org.jspecify.annotations.NullMarked;
