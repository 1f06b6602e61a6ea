/** Hall sets by matching, which ALLDIFFERENT and SOMEDIFFERENT share. Not API. */
@NullMarked
package dev.vicinity.filters.alldifferent.internal;

import org.jspecify.annotations.NullMarked;
