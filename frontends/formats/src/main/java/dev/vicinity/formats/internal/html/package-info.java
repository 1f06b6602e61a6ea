/** The report as one web page: the run's data as JSON, and the scripts that draw it. */
@NullMarked
package dev.vicinity.formats.internal.html;

import org.jspecify.annotations.NullMarked;
