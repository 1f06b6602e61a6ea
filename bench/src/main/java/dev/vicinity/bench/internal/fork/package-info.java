/** Child JVMs, which keep each contender's heap, compiled code and class path to itself. */
@NullMarked
package dev.vicinity.bench.internal.fork;

import org.jspecify.annotations.NullMarked;
