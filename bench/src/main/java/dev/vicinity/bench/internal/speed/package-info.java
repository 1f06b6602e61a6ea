/** The headline figures of speed and memory, each beside its target. */
@NullMarked
package dev.vicinity.bench.internal.speed;

import org.jspecify.annotations.NullMarked;
