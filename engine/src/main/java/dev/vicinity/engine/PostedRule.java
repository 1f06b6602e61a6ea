package dev.vicinity.engine;

import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.Span;
import org.jspecify.annotations.Nullable;

/**
 * A rule in an engine: what has changed for it, and which subsets that calls for. {@link #plan} is
 * Algorithms 1 to 3 of "Self-decomposable Global Constraints".
 */
final class PostedRule {
  private static final int GLOBAL_SLICE = 512;
  private static final int SINGLES_SLICE = 64;
  private static final int POLL_MASK = 4095;
  private static final int MOST_SCANNED = 128;

  // Both are fixed, so that the impacts of a wave depend on neither threads nor options.
  private static final int SMALLEST_BATCH = 512;
  private static final int LARGEST_BATCH = 1 << 15;

  final Rule rule;
  boolean onAgenda;
  int number;

  /** The call that posted it, in an engine with explanations. */
  final @Nullable Cause origin;

  /** Where the items lay at the root, for the reasons of a large rule with a tracker. */
  @Nullable IntervalIndex rootExtents;

  private final Context context;
  private final int size;
  private final @Nullable Filter[] filters;
  private final IndexSet changed = new IndexSet();
  private final Seeds seeds = new Seeds();
  private final Impact impact = new Impact();
  private final Slices whole;
  private final Slices singles;
  private final Decomposers decomposers;
  private Condition condition = Condition.ALWAYS;
  private boolean everything = true;
  private boolean started;

  PostedRule(Context context, Rule rule) {
    this.context = context;
    this.rule = rule;
    origin = context.origins == null ? null : context.origins.current();
    size = rule.scope.size();
    filters = new Filter[context.options.threads];
    boolean itemwise = rule.tracker != null;
    whole = new Slices(null, itemwise ? GLOBAL_SLICE : Integer.MAX_VALUE);
    singles = new Slices(seeds.singles, itemwise ? SINGLES_SLICE : 1);
    decomposers = new Decomposers(context, rule);
  }

  void decompose(Decomposition decomposition) {
    decomposers.choose(decomposition);
  }

  void groupBy(ValueGroups groups) {
    decomposers.groupBy(groups);
  }

  void when(Condition value) {
    condition = rule.decomposable ? value : Condition.ALWAYS;
  }

  /** Builds the graph while the domains are still the root's, so that no pop can drop it. */
  void prepare() {
    Decomposer decomposer = decomposers.current();
    if (decomposer != null) {
      decomposer.prepare();
    }
    if (context.log != null && rule.tracker != null && size > MOST_SCANNED && rootExtents == null) {
      Boxes extents = new Boxes(size, 1);
      for (int item = 0; item < size; item++) {
        extents.set(
            item,
            0,
            Span.of(
                rule.scope.low(context.domains, item, 0),
                rule.scope.high(context.domains, item, 0)));
      }
      rootExtents = new IntervalIndex(extents, null);
    }
  }

  void itemChanged(int item) {
    changed.add(item);
  }

  void everythingChanged() {
    everything = true;
  }

  void forgetChanges() {
    changed.clear();
    everything = false;
  }

  /** Called by the job that runs as this worker. */
  Filter filter(int worker) {
    Filter filter = filters[worker];
    if (filter == null) {
      filter = rule.filters.get();
      filters[worker] = filter;
    }
    return filter;
  }

  /** Adds this rule's jobs to a wave. */
  Outcome plan(Jobs jobs) {
    Outcome outcome = takeChanges();
    if (outcome != Outcome.CONSISTENT
        || (!everything && seeds.items.isEmpty() && seeds.singles.isEmpty())) {
      return outcome;
    }
    int first = jobs.count();
    Decomposer decomposer = decomposers.current();
    if (decomposer == null || size == 0 || (everything && rule.tracker != null)) {
      whole.plan(size, jobs);
    } else if (!planLocally(decomposer, jobs)) {
      if (context.isStopped()) {
        return Outcome.STOPPED;
      }
      context.statistics.fallbacks++;
      jobs.truncate(first);
      whole.plan(size, jobs);
    }
    jobs.assign(first, this);
    return outcome;
  }

  /** Algorithm 2: returns false if the subsets total more than α·n. */
  private boolean planLocally(Decomposer decomposer, Jobs jobs) {
    if (everything) {
      seeds.clear();
      for (int item = 0; item < size; item++) {
        seeds.items.add(item);
      }
    }
    long limit = (long) (context.options.alpha * size);
    long total = seeds.items.isEmpty() ? 0 : decomposer.plan(seeds, limit, jobs);
    if (total == Decomposer.TOO_LARGE || total + seeds.singles.size() > limit) {
      return false;
    }
    jobs.load += total;
    singles.plan(seeds.singles.size(), jobs);
    return true;
  }

  /** Brings the graph and the tracker up to date, and turns the changed items into seeds. */
  private Outcome takeChanges() {
    seeds.clear();
    int count = started ? changed.size() : size;
    context.statistics.work += count;
    Outcome outcome =
        count >= SMALLEST_BATCH && rule.tracker instanceof BatchTracker tracker
            ? takeBatches(tracker, count)
            : takeEach(count);
    started |= outcome == Outcome.CONSISTENT;
    return outcome;
  }

  private Outcome takeBatches(BatchTracker tracker, int count) {
    Batch batch = context.batch;
    for (int from = 0; from < count; from += LARGEST_BATCH) {
      if (from > 0 && context.isStopped()) {
        return Outcome.STOPPED;
      }
      batch.items.size(Math.min(count - from, LARGEST_BATCH));
      int[] items = batch.items.elements();
      for (int i = 0; i < batch.size(); i++) {
        items[i] = started ? changed.get(from + i) : from + i;
        decomposers.refresh(items[i]);
      }
      batch.open(everything);
      if (!tracker.update(batch, context.domains, context.caller.delta)) {
        return Outcome.FAILED;
      }
      for (int i = 0; !everything && i < batch.size(); i++) {
        if (isWorthFiltering(items[i])) {
          sow(items[i], batch.spans[i], batch.rechecks[i]);
        }
      }
    }
    return Outcome.CONSISTENT;
  }

  private Outcome takeEach(int count) {
    for (int i = 0; i < count; i++) {
      if ((i & POLL_MASK) == POLL_MASK && context.isStopped()) {
        return Outcome.STOPPED;
      }
      int item = started ? changed.get(i) : i;
      decomposers.refresh(item);
      if (rule.tracker != null) {
        impact.clear();
        if (!rule.tracker.update(item, context.domains, context.caller.delta, impact)) {
          return Outcome.FAILED;
        }
      }
      if (!everything && isWorthFiltering(item)) {
        sow(item, impact.span, impact.onItem);
      }
    }
    return Outcome.CONSISTENT;
  }

  /** Algorithm 3: the condition may skip anything but a fixed item. */
  private boolean isWorthFiltering(int item) {
    return (rule.wake.test(context.domains, item) && condition.test(context.domains, item))
        || isFixed(rule.scope, context.domains, item);
  }

  /** Whether all the variables of an item are fixed. */
  static boolean isFixed(Scope scope, Domains domains, int item) {
    for (int slot = 0; slot < scope.arity(item); slot++) {
      if (!domains.isFixed(scope.variable(item, slot))) {
        return false;
      }
    }
    return true;
  }

  private void sow(int item, long span, boolean recheck) {
    if (rule.tracker == null) {
      seeds.items.add(item);
      return;
    }
    if (span != Span.EMPTY) {
      seeds.items.add(item);
      seeds.spans.add(span);
    }
    if (recheck) {
      seeds.singles.add(item);
    }
  }
}
