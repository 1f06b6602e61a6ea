/** Large waves on two threads against one, their projection to more cores, and an idle engine. */
@NullMarked
package dev.vicinity.bench.internal.scaling;

import org.jspecify.annotations.NullMarked;
