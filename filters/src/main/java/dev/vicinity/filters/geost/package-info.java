/** The GEOST constraint. */
@NullMarked
package dev.vicinity.filters.geost;

import org.jspecify.annotations.NullMarked;
