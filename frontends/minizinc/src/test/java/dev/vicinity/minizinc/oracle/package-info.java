/** Random small models, solved by the FlatZinc solver and by brute force over plain predicates. */
@NullMarked
package dev.vicinity.minizinc.oracle;

import org.jspecify.annotations.NullMarked;
