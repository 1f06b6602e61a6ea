/** JMH suites for the parts of the engine. Each benchmark checks its own result. */
@NullMarked
package dev.vicinity.bench.internal.micro;

import org.jspecify.annotations.NullMarked;
