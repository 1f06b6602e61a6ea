/** Choco 6 as a peer. It shares class names with Choco 4, so it is reached by reflection. */
@NullMarked
package dev.vicinity.bench.internal.choco6;

import org.jspecify.annotations.NullMarked;
