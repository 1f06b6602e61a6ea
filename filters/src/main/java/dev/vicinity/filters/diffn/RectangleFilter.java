package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.IntRows;

/**
 * A {@link BoxFilter} for plain {@link Rectangles}: it deduces the same, and sooner if they are
 * few.
 */
final class RectangleFilter implements Filter {
  private final BoxFilter general;
  private final Rectangles rectangles;
  private final RectangleSweep sweep;
  private final Crowding crowding;

  /** Takes the result of {@link Rectangles#tabulate}. */
  RectangleFilter(BoxFilter general, IntRows origins, int[] table) {
    this.general = general;
    rectangles = new Rectangles(table);
    sweep = new RectangleSweep(rectangles, origins);
    crowding = new Crowding(rectangles);
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    if (subset.size() < 2 || subset.size() > Rectangles.MOST) {
      return general.filter(subset, domains, delta);
    }
    rectangles.read(subset, domains);
    return sweep.filter(domains, delta)
        && (!general.checksVolume
            || !crowding.isPossible()
            || general.checkVolume(subset, domains, delta));
  }

  @Override
  public boolean explain(Reason reason) {
    return general.explain(reason);
  }
}
