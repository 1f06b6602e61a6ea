/** Task tables and answers as CSV, JSON and plain text. */
@NullMarked
package dev.vicinity.formats.internal.write;

import org.jspecify.annotations.NullMarked;
