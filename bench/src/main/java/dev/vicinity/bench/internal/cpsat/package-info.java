/** CP-SAT as a peer in the dive. */
@NullMarked
package dev.vicinity.bench.internal.cpsat;

import org.jspecify.annotations.NullMarked;
