/** Tasks, which the scheduling constraints share. */
@NullMarked
package dev.vicinity.filters.task;

import org.jspecify.annotations.NullMarked;
