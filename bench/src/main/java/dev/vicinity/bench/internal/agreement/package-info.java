/** Whether Vicinity and CP-SAT agree on random models that mix every feature of a schedule. */
@NullMarked
package dev.vicinity.bench.internal.agreement;

import org.jspecify.annotations.NullMarked;
