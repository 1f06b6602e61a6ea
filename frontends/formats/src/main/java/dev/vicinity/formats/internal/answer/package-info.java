/** Reads an earlier answer back, as a draft to start from. */
@NullMarked
package dev.vicinity.formats.internal.answer;

import org.jspecify.annotations.NullMarked;
