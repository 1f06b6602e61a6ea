package dev.vicinity.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Has each rule of a wave choose its subsets. A large rule shares its own steps. Where there are
 * many small ones, the shards take whole rules instead.
 */
final class Planner implements Shards.Task {
  /** A rule is small if it has at most this share of the wave's changes. */
  private static final int RULES_PER_LOAD = 16;

  private final Context context;

  private final List<PostedRule> aside = new ArrayList<>();

  Planner(Context context) {
    this.context = context;
  }

  /** Adds the jobs in the order of the rules, up to the first rule that fails or stops. */
  Outcome plan(List<PostedRule> rules, Jobs jobs, @Nullable WaveCauses causes) {
    int fewest = Math.min(RULES_PER_LOAD, context.options.shardSize);
    if (rules.size() > 1 && rules.size() >= fewest) {
      planAside(rules, fewest);
    }
    for (int i = 0; i < rules.size(); i++) {
      PostedRule posted = rules.get(i);
      Outcome outcome = posted.planned == null ? posted.plan(context.caller) : posted.planned;
      posted.addJobs(jobs);
      if (causes != null) {
        causes.planned(posted, context.caller.delta, outcome == Outcome.FAILED);
      }
      if (outcome != Outcome.CONSISTENT) {
        return outcome;
      }
    }
    return Outcome.CONSISTENT;
  }

  @Override
  public void run(int from, int to, Worker worker) {
    for (int i = from; i < to; i++) {
      aside.get(i).planned = aside.get(i).plan(worker);
    }
  }

  private void planAside(List<PostedRule> rules, int fewest) {
    long total = 0;
    for (int i = 0; i < rules.size(); i++) {
      total += rules.get(i).intake.load();
    }
    if (total < context.shards.smallest) {
      return;
    }
    aside.clear();
    long load = 0;
    for (int i = 0; i < rules.size(); i++) {
      PostedRule posted = rules.get(i);
      if (posted.intake.load() <= total / fewest && posted.canPlanAside()) {
        aside.add(posted);
        load += posted.intake.load();
      }
    }
    if (aside.size() < 2) {
      return;
    }
    // A graph that is still to be built gets its rule's share of the arcs that are left.
    double arcsPerChange = (double) context.arcsLeft / total;
    for (int i = 0; i < aside.size(); i++) {
      long share = (long) (arcsPerChange * aside.get(i).intake.load());
      aside.get(i).decomposers.provide(Math.min(share, context.arcsLeft));
    }
    try {
      context.shards.share(aside.size(), load, this);
    } finally {
      for (int i = 0; i < aside.size(); i++) {
        aside.get(i).decomposers.refund();
      }
    }
  }
}
