/** A model as flat columns, and the checker of its solutions. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.model;

import org.jspecify.annotations.NullMarked;
