/**
 * Line charts as SVG text. They need no AWT and no fonts, so every machine draws the same bytes.
 */
@NullMarked
package dev.vicinity.bench.internal.plot;

import org.jspecify.annotations.NullMarked;
