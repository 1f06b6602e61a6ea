/** Large neighbourhood search on the engine. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.improve.lns;

import org.jspecify.annotations.NullMarked;
