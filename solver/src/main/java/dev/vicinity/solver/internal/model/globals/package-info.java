/** The global constraints of a model: how each is posted, and its meaning for the checker. */
@NullMarked
package dev.vicinity.solver.internal.model.globals;

import org.jspecify.annotations.NullMarked;
