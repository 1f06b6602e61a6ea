/** The SOMEDIFFERENT constraint. */
@NullMarked
package dev.vicinity.filters.somedifferent;

import org.jspecify.annotations.NullMarked;
