/** What the improvers of a solve work with. Each has a package below this one. Not a public API. */
@NullMarked
package dev.vicinity.solver.internal.improve;

import org.jspecify.annotations.NullMarked;
