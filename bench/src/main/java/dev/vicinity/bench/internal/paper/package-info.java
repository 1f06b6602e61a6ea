/** The experiments of "Self-decomposable Global Constraints", section 4.2, run on Vicinity. */
@NullMarked
package dev.vicinity.bench.internal.paper;

import org.jspecify.annotations.NullMarked;
