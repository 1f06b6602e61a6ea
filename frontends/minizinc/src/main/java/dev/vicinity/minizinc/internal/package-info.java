/** The FlatZinc solver as a process: its flags, its run and what it prints. */
@NullMarked
package dev.vicinity.minizinc.internal;

import org.jspecify.annotations.NullMarked;
