package dev.vicinity.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers an engine's questions why: from its log, or from its ledger if it is live. */
final class Questions {
  private final Context context;
  private final @Nullable Learner learner;

  Questions(Context context, @Nullable Learner learner, boolean propagating) {
    if (!context.options.explanations) {
      throw new IllegalStateException("this needs an engine made with withExplanations(true)");
    }
    if (propagating) {
      throw new IllegalStateException("a filter cannot ask the engine why");
    }
    if (learner == null && context.trail.depth() > 0) {
      throw new IllegalStateException(
          "a live engine says why only at depth 0: make the change there, and retract it afterwards");
    }
    this.context = context;
    this.learner = learner;
  }

  List<Cause> whyFailed(Outcome outcome, int depth) {
    if (outcome != Outcome.FAILED) {
      throw new IllegalStateException("the engine has not failed");
    }
    return learner == null ? LiveTracing.ofFailure(ledger()) : learner.tracing.ofFailure(depth);
  }

  /** Takes {@link Events#MIN} or {@link Events#MAX}. */
  List<Cause> whyBound(int variable, int kind) {
    context.domains.require(variable);
    return learner == null
        ? LiveTracing.ofBound(ledger(), variable, kind)
        : learner.tracing.ofBound(2 * variable + (kind == Events.MIN ? 0 : 1));
  }

  private Ledger ledger() {
    return Objects.requireNonNull(context.ledger);
  }
}
