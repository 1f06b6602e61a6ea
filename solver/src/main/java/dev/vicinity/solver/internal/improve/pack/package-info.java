/** Dedicated constructors, improvers and bounds for bins, strips and colourings. */
@NullMarked
package dev.vicinity.solver.internal.improve.pack;

import org.jspecify.annotations.NullMarked;
