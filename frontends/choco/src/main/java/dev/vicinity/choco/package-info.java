/** Vicinity's constraints for models of Choco 6. */
@NullMarked
package dev.vicinity.choco;

import org.jspecify.annotations.NullMarked;
