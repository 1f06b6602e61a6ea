/** The benchmarks of a live engine and of a schedule that takes bookings. */
@NullMarked
package dev.vicinity.bench.internal.live;

import org.jspecify.annotations.NullMarked;
