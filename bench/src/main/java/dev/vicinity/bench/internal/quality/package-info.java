/** How good the answers are in a fixed time, against the published bounds of public sets. */
@NullMarked
package dev.vicinity.bench.internal.quality;

import org.jspecify.annotations.NullMarked;
