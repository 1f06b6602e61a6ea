package dev.vicinity.engine.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;

/**
 * The part of an engine with explanations that learns nogoods: sets of {@link Literal}s that cannot
 * all hold. Above the root, the caller may change bounds and nothing else.
 */
public interface Learning {
  /** Takes part in the analysis of a failure. */
  @FunctionalInterface
  interface Witness {
    /** A literal had a part in the failure. */
    void saw(long literal);
  }

  /**
   * Posts {@code before + lag <= after} for the case that a 0/1 variable has a value. At the root.
   */
  void order(int guard, int value, int before, int lag, int after);

  /**
   * Lets the log drop events, past a number that suits the variables so far, to bound its memory.
   */
  void limitLog();

  /** Takes a root that is at its fixpoint as given, so that no reason mentions it. */
  void settleRoot();

  boolean isTrue(long literal);

  boolean isFalse(long literal);

  /** Makes a bound hold, as a change of the caller's. */
  void impose(long bound);

  /**
   * Turns the failure into a nogood, by resolving back to the first unique implication point.
   *
   * @param floor the levels up to this one hold assumptions, and each later one a single decision
   * @return false if the failure depends on no decision
   */
  boolean analyse(int floor, Witness witness);

  /**
   * Takes the present level and those below it as given, so that nogoods leave out their literals.
   * They are then shorter, and {@link #dropLocal} must come before any of those levels is used
   * anew.
   */
  void learnLocally();

  /** Forgets what was learned since {@link #learnLocally}, if that was called. At the root. */
  void dropLocal();

  /** The last nogood. Its first literal is the only one of the failure's level. */
  LongList nogood();

  /** The level of the failure that the last nogood came from. */
  int level();

  /** The first level at which the last nogood refutes its first literal. */
  int jump();

  /** How many levels the last nogood spans. */
  int levels();

  /** Keeps the last nogood and refutes its first literal, at a level from {@link #jump} on. */
  void learn();

  /** Adds a nogood at the root, which fails if all its literals hold. */
  void add(long[] literals, int from, int to, int levels);

  /** Whether it is time to {@link #reduce}. */
  boolean isFull();

  /** Forgets the worse half of the nogoods, at the root. */
  void reduce();

  /** The variables whose changes by the caller the failure depends on. */
  IntList blamed();

  /**
   * Follows the reasons for a view's present bound back, as far as the facts that a frontier takes.
   * Those imply the bound, together with the caller's changes that it refused.
   */
  void support(int view, Frontier frontier);

  /** The same for the failure. */
  void supportFailure(Frontier frontier);

  /** The number of changes on this branch. */
  int events();

  /**
   * Hands over the reason for every change on this branch that the caller did not make, and for
   * some weaker forms of it, and then that of the failure if there is one.
   */
  void audit(Auditor auditor);

  /** Decides where the following of reasons stops. */
  @FunctionalInterface
  interface Frontier {
    /** Takes a literal as given, or returns false to be offered its reason. */
    boolean take(long literal);
  }

  /** Checks reasons. */
  @FunctionalInterface
  interface Auditor {
    /**
     * The engine claims that no solution meets all the facts and gives the variable a value from
     * one to another. For a failure the variable is -1, and the facts alone leave no solution.
     *
     * @param facts three numbers each: a variable, and the first and last value that it lacks
     */
    void check(LongList facts, int variable, long from, long to);
  }
}
