package dev.vicinity.testkit;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.internal.Engines;
import dev.vicinity.engine.internal.Learning;
import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Checks an engine with explanations against the solutions of an instance: the reason for every
 * change on some random branches, and then every reason and nogood of a search that learns.
 */
final class Audit {
  private static final int DIVES = 8;

  /** The learning search forbids each solution that it finds, and stops at so many. */
  private static final int MOST_SOLUTIONS = 6;

  /** Every reason and nogood in order, each as values whose absence leaves no solution. */
  final Set<LongList> claims = new LinkedHashSet<>();

  final List<Change> decisions = new ArrayList<>();
  private final Instance instance;
  private final Setting setting;
  private final Engine engine;
  private final Domains domains;
  private final Learning learning;
  private final int size;
  private final SplittableRandom random;
  private Witnesses witnesses;

  /** Takes an engine with explanations and no variables. */
  Audit(Instance instance, Setting setting, Engine engine, Witnesses witnesses) {
    this.instance = instance;
    this.setting = setting;
    this.engine = engine;
    this.witnesses = witnesses;
    domains = engine.domains();
    learning = Engines.learning(engine);
    size = instance.domains.length;
    random = new SplittableRandom(setting.seed());
  }

  /** Throws an AssertionError at the first fault. */
  void run() {
    int[] variables = Arrays.stream(instance.domains).mapToInt(engine::newVariableOf).toArray();
    for (Constraint constraint : instance.builder.build(engine, variables)) {
      setting.configure(engine.post(constraint), instance.domains, random);
    }
    for (int dive = 0; dive < DIVES; dive++) {
      dive();
      popTo(0);
    }
    if (random.nextBoolean() && engine.propagate() == Outcome.CONSISTENT) {
      learning.settleRoot();
    }
    int found = 0;
    while (found < MOST_SOLUTIONS && solve()) {
      forbidSolution();
      found++;
    }
    if (found < MOST_SOLUTIONS) {
      refute(LongList.of(), "learning found no more solutions, and lost");
    }
  }

  private void dive() {
    while (engine.propagate() == Outcome.CONSISTENT) {
      List<List<Change>> branches = Change.branches(domains, size, false, random);
      if (branches.isEmpty()) {
        break;
      }
      engine.push();
      for (Change change : branches.get(random.nextInt(branches.size()))) {
        decisions.add(change);
        change.apply(engine);
      }
    }
    learning.audit(this::checkReason);
  }

  /** Whether there is a solution, at which the engine then stands. */
  private boolean solve() {
    while (true) {
      if (engine.propagate() == Outcome.CONSISTENT) {
        if (!decide()) {
          return true;
        }
        continue;
      }
      learning.audit(this::checkReason);
      if (engine.depth() == 0 || !learning.analyse(0, literal -> {})) {
        return false;
      }
      checkNogood();
      popTo(learning.jump());
      learning.learn();
    }
  }

  private boolean decide() {
    int[] free = IntStream.range(0, size).filter(variable -> !domains.isFixed(variable)).toArray();
    if (free.length == 0) {
      return false;
    }
    int variable = free[random.nextInt(free.length)];
    int cut = (int) random.nextLong(domains.min(variable), domains.max(variable));
    Change change = new Change(variable, domains.min(variable), cut, random.nextBoolean());
    decisions.add(change);
    engine.push();
    learning.impose(
        change.keep() ? Literal.atMost(variable, cut) : Literal.atLeast(variable, cut + 1));
    return true;
  }

  private void forbidSolution() {
    learning.audit(this::checkReason);
    int[] solution = IntStream.range(0, size).map(domains::min).toArray();
    witnesses = witnesses.without(solution);
    long[] literals = new long[2 * size];
    for (int variable = 0; variable < size; variable++) {
      literals[2 * variable] = Literal.atLeast(variable, solution[variable]);
      literals[2 * variable + 1] = Literal.atMost(variable, solution[variable]);
    }
    popTo(0);
    learning.add(literals, 0, literals.length, 1);
  }

  private void popTo(int depth) {
    while (engine.depth() > depth) {
      engine.pop();
    }
    decisions.subList(depth, decisions.size()).clear();
  }

  private void checkReason(LongList facts, int variable, long from, long to) {
    LongList lacks = new LongArrayList(facts);
    if (variable >= 0 && from > Long.MIN_VALUE) {
      lacks.addAll(LongList.of(variable, Long.MIN_VALUE, from - 1));
    }
    if (variable >= 0 && to < Long.MAX_VALUE) {
      lacks.addAll(LongList.of(variable, to + 1, Long.MAX_VALUE));
    }
    if (claims.add(lacks) && witnesses.meeting(lacks.toLongArray()).isPresent()) {
      String claim = variable < 0 ? "failure" : spell(LongList.of(variable, from, to));
      refute(lacks, "the reason " + spell(facts) + " for " + claim + " is wrong: it excludes");
    }
  }

  private void checkNogood() {
    LongList lacks = new LongArrayList();
    for (long literal : learning.nogood().toLongArray()) {
      if (!learning.isTrue(literal)) {
        throw new AssertionError("a nogood does not hold at the failure that it came from");
      }
      long value = Literal.value(literal);
      int variable = Literal.variable(literal);
      if (Literal.isHole(literal)) {
        lacks.addAll(LongList.of(variable, value, value));
      } else if (Literal.view(literal) % 2 == 0) {
        lacks.addAll(LongList.of(variable, Long.MIN_VALUE, value - 1));
      } else {
        lacks.addAll(LongList.of(variable, 1 - value, Long.MAX_VALUE));
      }
    }
    claims.add(lacks);
    refute(lacks, "the nogood " + spell(lacks) + " is wrong: it excludes");
  }

  private void refute(LongList lacks, String fault) {
    witnesses
        .meeting(lacks.toLongArray())
        .ifPresent(
            solution -> {
              throw new AssertionError(fault + " the solution " + Arrays.toString(solution));
            });
  }

  private static String spell(LongList lacks) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int k = 0; k < lacks.size(); k += 3) {
      long from = lacks.getLong(k + 1);
      long to = lacks.getLong(k + 2);
      String name = "x" + lacks.getLong(k);
      if (from == Long.MIN_VALUE) {
        text.add(name + " >= " + (to + 1));
      } else if (to == Long.MAX_VALUE) {
        text.add(name + " <= " + (from - 1));
      } else {
        text.add(name + " not in " + from + ".." + to);
      }
    }
    return text.toString();
  }
}
