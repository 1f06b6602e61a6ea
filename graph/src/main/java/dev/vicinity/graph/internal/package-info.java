/** Who may meet whom. Knows boxes and value sets, not variables. Not public API. */
@NullMarked
package dev.vicinity.graph.internal;

import org.jspecify.annotations.NullMarked;
