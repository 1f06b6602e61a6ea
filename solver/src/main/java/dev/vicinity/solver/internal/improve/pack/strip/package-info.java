/** Packs rectangles into a strip of least height. */
@NullMarked
package dev.vicinity.solver.internal.improve.pack.strip;

import org.jspecify.annotations.NullMarked;
