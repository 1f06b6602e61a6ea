/** The propagation engine, with no search in it. Start at {@link dev.vicinity.engine.Engine}. */
@NullMarked
package dev.vicinity.engine;

import org.jspecify.annotations.NullMarked;
