/** Seeded families of task tables. */
@NullMarked
package dev.vicinity.formats.internal.generate;

import org.jspecify.annotations.NullMarked;
