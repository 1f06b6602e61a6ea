/** The modelling API: describe tasks and resources in a {@code Model}, then solve it. */
@NullMarked
package dev.vicinity.solver;

import org.jspecify.annotations.NullMarked;
