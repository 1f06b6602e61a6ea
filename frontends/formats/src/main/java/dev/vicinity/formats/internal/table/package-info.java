/** A scheduling problem as columns of primitives, and the model that it stands for. */
@NullMarked
package dev.vicinity.formats.internal.table;

import org.jspecify.annotations.NullMarked;
