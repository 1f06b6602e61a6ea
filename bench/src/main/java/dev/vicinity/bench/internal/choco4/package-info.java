/** Choco 4 as a peer. No other package may import it, since its versions share class names. */
@NullMarked
package dev.vicinity.bench.internal.choco4;

import org.jspecify.annotations.NullMarked;
