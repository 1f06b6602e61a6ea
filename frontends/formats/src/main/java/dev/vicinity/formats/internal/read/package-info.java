/** A reader for each input format, and the choice among them. */
@NullMarked
package dev.vicinity.formats.internal.read;

import org.jspecify.annotations.NullMarked;
