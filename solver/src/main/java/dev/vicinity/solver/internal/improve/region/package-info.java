/** Finds a first schedule by solving stretches of time apart. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.improve.region;

import org.jspecify.annotations.NullMarked;
