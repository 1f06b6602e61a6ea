/** From a file's bytes to words, cells and numbers, with errors that name their place. */
@NullMarked
package dev.vicinity.formats.internal.text;

import org.jspecify.annotations.NullMarked;
