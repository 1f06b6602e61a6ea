/** What side constraints cost a large schedule. */
@NullMarked
package dev.vicinity.bench.internal.side;

import org.jspecify.annotations.NullMarked;
