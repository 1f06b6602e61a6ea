/** Reads an earlier answer back, as a draft to start from or to be checked. */
@NullMarked
package dev.vicinity.formats.internal.answer;

import org.jspecify.annotations.NullMarked;
