/** The kinds of problem that a file can hold. Each builds its model and lists its answer. */
@NullMarked
package dev.vicinity.formats.internal.instance;

import org.jspecify.annotations.NullMarked;
