/** A batch's inputs and its folder of answers, on any file system. */
@NullMarked
package dev.vicinity.formats.internal.batch;

import org.jspecify.annotations.NullMarked;
