/** Checks an answer against the model that the solver would get, and words what it violates. */
@NullMarked
package dev.vicinity.formats.internal.check;

import org.jspecify.annotations.NullMarked;
