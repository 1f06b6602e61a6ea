/** The benchmark commands, which name the contenders and print the comparisons. */
@NullMarked
package dev.vicinity.bench.internal;

import org.jspecify.annotations.NullMarked;
