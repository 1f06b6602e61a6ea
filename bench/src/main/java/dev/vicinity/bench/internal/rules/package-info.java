/** What each optional rule of a filter costs, and what it saves. */
@NullMarked
package dev.vicinity.bench.internal.rules;

import org.jspecify.annotations.NullMarked;
