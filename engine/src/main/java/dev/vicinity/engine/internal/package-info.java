/** What Vicinity's own searches need of an engine to learn from its failures. Not public API. */
@NullMarked
package dev.vicinity.engine.internal;

import org.jspecify.annotations.NullMarked;
