package dev.vicinity.engine;

import dev.vicinity.engine.internal.Learning;
import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Objects;

/** Ties together the parts of an engine with explanations, and offers them to a search. */
final class Learner implements Learning {
  private static final int MOST_EVENTS = 1 << 20;
  private static final int EVENTS_PER_VARIABLE = 4;

  final Tracing tracing;

  private final Engine engine;
  private final Log log;
  private final Origins origins;
  private final Precedences precedences;
  private final Nogoods nogoods;
  private final Analysis analysis;
  private int localFrom;

  Learner(Engine engine, Context context, Fixpoint fixpoint) {
    this.engine = engine;
    log = Objects.requireNonNull(context.log);
    origins = Objects.requireNonNull(context.origins);
    nogoods = Objects.requireNonNull(fixpoint.nogoods);
    precedences = fixpoint.precedences;
    Reasons reasons = new Reasons(context, log, fixpoint, origins, nogoods);
    analysis = new Analysis(context, log, reasons, nogoods);
    tracing = new Tracing(log, reasons);
  }

  @Override
  public void order(int guard, int value, int before, int lag, int after) {
    origins.call = null;
    precedences.postOrder(2 * guard + 1 - value, before, lag, after);
  }

  @Override
  public void limitLog() {
    log.limit = MOST_EVENTS + EVENTS_PER_VARIABLE * engine.domains().count();
  }

  @Override
  public void settleRoot() {
    log.forget(engine.domains());
    origins.settledArcs = precedences.arcs.count();
  }

  @Override
  public boolean isTrue(long literal) {
    return nogoods.isTrue(literal);
  }

  @Override
  public boolean isFalse(long literal) {
    return nogoods.isFalse(literal);
  }

  @Override
  public void impose(long bound) {
    if ((Literal.view(bound) & 1) == 0) {
      engine.removeBelow(Literal.variable(bound), Literal.value(bound));
    } else {
      engine.removeAbove(Literal.variable(bound), -(long) Literal.value(bound));
    }
  }

  @Override
  public boolean analyse(int floor, Witness witness) {
    return analysis.analyse(engine.depth(), floor, witness);
  }

  @Override
  public void learnLocally() {
    localFrom = analysis.given == 0 ? nogoods.mark() : localFrom;
    analysis.given = engine.depth();
  }

  @Override
  public void dropLocal() {
    if (analysis.given > 0) {
      nogoods.dropSince(localFrom);
      analysis.given = 0;
    }
  }

  @Override
  public LongList nogood() {
    return analysis.nogood;
  }

  @Override
  public int level() {
    return analysis.level;
  }

  @Override
  public int jump() {
    return analysis.jump;
  }

  @Override
  public int levels() {
    return analysis.levels;
  }

  @Override
  public void learn() {
    engine.note(nogoods.learn(analysis.nogood, analysis.levels));
  }

  @Override
  public void add(long[] literals, int from, int to, int levels) {
    engine.note(log.failed || nogoods.addAtRoot(literals, from, to, levels));
  }

  @Override
  public boolean isFull() {
    return nogoods.isFull();
  }

  @Override
  public void reduce() {
    engine.note(nogoods.reduce());
  }

  @Override
  public IntList blamed() {
    IntLinkedOpenHashSet variables = new IntLinkedOpenHashSet();
    if (log.isFull()) {
      log.decisions.forEach((long literal) -> variables.add(Literal.variable(literal)));
      if (log.failure.kind == Log.CALLER && log.failure.variable >= 0 && engine.depth() > 0) {
        variables.add(log.failure.variable);
      }
      return new IntArrayList(variables);
    }
    for (Cause cause : tracing.ofFailure(engine.depth())) {
      if (cause instanceof Cause.Change change && change.depth() > 0) {
        variables.add(change.variable());
      }
    }
    return new IntArrayList(variables);
  }

  @Override
  public void support(int view, Frontier frontier) {
    tracing.support(view, frontier);
  }

  @Override
  public void supportFailure(Frontier frontier) {
    tracing.supportFailure(engine.depth(), frontier);
  }

  @Override
  public int events() {
    return log.size();
  }

  @Override
  public void audit(Auditor auditor) {
    tracing.audit(auditor, engine.depth());
  }
}
