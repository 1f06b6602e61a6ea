/** Recognises a packing or a colouring in a model, and runs its packer in lanes. */
@NullMarked
package dev.vicinity.solver.internal.improve.pack.reduce;

import org.jspecify.annotations.NullMarked;
