/** Public MiniZinc models, solved beside Gecode and confirmed by it. */
@NullMarked
package dev.vicinity.bench.internal.minizinc;

import org.jspecify.annotations.NullMarked;
