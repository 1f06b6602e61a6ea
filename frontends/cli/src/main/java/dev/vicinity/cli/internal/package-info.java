/** The {@code vicinity} command. Its promise is the command line, not these classes. */
@NullMarked
package dev.vicinity.cli.internal;

import org.jspecify.annotations.NullMarked;
