/** The GCC constraint. */
@NullMarked
package dev.vicinity.filters.gcc;

import org.jspecify.annotations.NullMarked;
