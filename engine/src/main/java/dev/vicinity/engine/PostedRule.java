package dev.vicinity.engine;

import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rule in an engine, and the subsets that its changes call for. {@link #plan} is Algorithms 1 and
 * 2 of "Self-decomposable Global Constraints".
 */
final class PostedRule {
  private static final int GLOBAL_SLICE = 512;
  private static final int SINGLES_SLICE = 64;
  private static final int MOST_SCANNED = 128;

  // At a live root, a global pass would make each of its deductions rest on every item. A large
  // scope therefore keeps to neighbourhoods until they average this many items.
  private static final int MOST_LIVE_NEIGHBOURS = 256;
  private static final int FEWEST_LIVE_ITEMS = 1024;

  final Rule rule;
  final Intake intake;
  final Decomposers decomposers;

  /** Its scope, in a live engine. */
  private final @Nullable LiveScope live;

  boolean onAgenda;
  int number;

  /** Whether a shard has told it of a change, and so listed it for the agenda. */
  boolean noticed;

  /** The outcome of a plan that a shard has made ahead of this rule's turn. */
  @Nullable Outcome planned;

  /** The call that posted it, in an engine with explanations. */
  final @Nullable Cause origin;

  /** Where the items lay at the root, for the reasons of a large rule with a tracker. */
  @Nullable IntervalIndex rootExtents;

  private final Context context;
  private final @Nullable Filter[] filters;
  private final Slices whole;
  private final Slices singles;

  /** The items of a live scope, as of its last global pass. */
  private final IntArrayList held = new IntArrayList(0);

  // The last plan: what it chose besides the singles, and about how many items all its jobs hold.
  private boolean local;
  private @Nullable SubsetSource global;
  private long load;
  private boolean fellBack;

  private @Nullable Filter across;
  private @Nullable RuleDeductions deductions;
  private int size;
  private boolean closed;

  PostedRule(Context context, Rule rule) {
    this.context = context;
    this.rule = rule;
    origin =
        context.origins != null
            ? context.origins.current()
            : context.ledger != null ? context.ledger.posting : null;
    size = rule.scope.size();
    live = rule.scope instanceof LiveScope editable ? editable : null;
    filters = new Filter[context.options.threads];
    Seeds seeds = new Seeds();
    decomposers = new Decomposers(context, rule, seeds, () -> context.unprepared.add(this));
    intake = new Intake(context, rule, decomposers, seeds);
    boolean itemwise = rule.tracker != null;
    whole =
        new Slices(live == null ? null : held, itemwise ? GLOBAL_SLICE : Integer.MAX_VALUE, true);
    singles = new Slices(intake.seeds.singles, itemwise ? SINGLES_SLICE : 1, false);
  }

  /** The number of items. */
  int count() {
    return live == null ? size : live.count();
  }

  /** What it has deduced at the root of a live engine. */
  RuleDeductions deductions() {
    if (deductions == null) {
      deductions = new RuleDeductions(context.statistics, (LiveTracker) rule.tracker);
    }
    return deductions;
  }

  /** Takes in an item that its scope has gained. */
  void itemAdded(int item) {
    size = rule.scope.size();
    intake.changed.reserve(size);
    intake.changed.add(item);
    intake.relaxed = true;
    decomposers.resize(count());
  }

  /** Drops an item that its scope has lost. Returns whether that calls for filtering. */
  boolean itemRemoved(int item) {
    decomposers.refresh(item, context.own);
    intake.everything |= decomposers.resize(count());
    return intake.everything;
  }

  /** Ends the life of a rule that is retracted. It may still be on the agenda. */
  void close() {
    closed = true;
    context.unprepared.remove(this);
    decomposers.close();
  }

  void decompose(Decomposition decomposition) {
    decomposers.choose(decomposition);
  }

  void groupBy(ValueGroups groups) {
    decomposers.groupBy(groups);
  }

  void when(Condition value) {
    intake.condition = rule.decomposable ? value : Condition.ALWAYS;
  }

  /** Builds the graph while the domains are still the root's, so that no pop can drop it. */
  void prepare() {
    Decomposer decomposer = decomposers.current();
    if (decomposer != null) {
      decomposer.prepare(context.caller);
    }
    if (context.log != null && rule.tracker != null && size > MOST_SCANNED && rootExtents == null) {
      Scope scope = rule.scope;
      Domains domains = context.domains;
      rootExtents =
          new IntervalIndex(
              size,
              item -> Span.of(scope.low(domains, item, 0), scope.high(domains, item, 0)),
              rule.isConcurrent() ? context.shards : Team.ALONE);
    }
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

  /** A wave has one such job at most, so the workers can take turns with one filter. */
  Filter across() {
    if (across == null) {
      across = Objects.requireNonNull(rule.across).get();
    }
    return across;
  }

  /** Whether a shard may make the next plan, while others plan other rules. */
  boolean canPlanAside() {
    return rule.tracker == null && intake.isConcurrent();
  }

  /** Chooses the subsets for the next wave. */
  Outcome plan(Worker worker) {
    local = false;
    global = null;
    load = 0;
    fellBack = false;
    singles.plan(0);
    if (closed) {
      return Outcome.CONSISTENT;
    }
    Outcome outcome = intake.take(worker);
    if (outcome != Outcome.CONSISTENT || (!intake.everything && intake.seeds.isEmpty())) {
      return outcome;
    }
    Decomposer decomposer = decomposers.current();
    if (decomposer == null || count() == 0 || (intake.everything && rule.tracker != null)) {
      global = whole();
      load = count();
    } else if (!planLocally(decomposer, worker)) {
      if (context.isStopped()) {
        return Outcome.STOPPED;
      }
      fellBack = true;
      SubsetSource blocks = rule.tracker == null && live == null ? decomposers.split(worker) : null;
      global = blocks == null ? whole() : blocks;
      load = count();
    }
    return outcome;
  }

  /** Counts the last plan, and adds its jobs to a wave. On the engine's thread. */
  void addJobs(Jobs jobs) {
    context.statistics.work += intake.taken;
    context.statistics.fallbacks += fellBack ? 1 : 0;
    if (load == 0 && !local && global == null) {
      return;
    }
    SubsetSource subsets = local ? decomposers.current() : global;
    if (subsets != null) {
      jobs.add(this, subsets);
    }
    jobs.add(this, singles);
    jobs.load += load;
  }

  private Slices whole() {
    if (live != null) {
      live.list(held);
    }
    whole.plan(count());
    return whole;
  }

  /** Algorithm 2: returns false if the subsets total more than α·n. */
  private boolean planLocally(Decomposer decomposer, Worker worker) {
    Seeds seeds = intake.seeds;
    if (intake.everything && live != null) {
      seeds.clear();
      live.list(seeds.items);
    } else if (intake.everything) {
      seeds.takeAll(size);
    }
    long limit = (long) (context.options.alpha * count());
    if (context.domains.recorder != null && rule.tracker == null && count() >= FEWEST_LIVE_ITEMS) {
      limit = Math.max(limit, (long) MOST_LIVE_NEIGHBOURS * count());
    }
    boolean spreads = seeds.spreads();
    long total = spreads ? decomposer.plan(limit, worker) : 0;
    if (total == Decomposer.TOO_LARGE || total + seeds.singles.size() > limit) {
      return false;
    }
    local = spreads;
    singles.plan(seeds.singles.size());
    load = total + seeds.singles.size();
    return true;
  }
}
