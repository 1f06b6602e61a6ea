package dev.vicinity.bench.internal.agreement;

/** How Vicinity's answer stands beside its peer's. */
enum Verdict {
  SAME_OPTIMUM("both prove the optimum"),
  BOTH_REFUTE("both refute"),
  OURS_ALONE("only Vicinity has a proof"),
  CLOSE("only CP-SAT has a proof, and Vicinity is within 2%"),
  OPEN("neither has a proof"),
  UNREFUTED("only CP-SAT refutes"),
  GAP("Vicinity has no answer within 2% of the optimum"),
  DISAGREEMENT("they disagree, or an answer is wrong");

  private static final double MOST_GAP = 0.02;

  final String meaning;

  Verdict(String meaning) {
    this.meaning = meaning;
  }

  static Verdict of(Answer ours, Answer peer) {
    if (!ours.fault().isEmpty()
        || !peer.fault().isEmpty()
        || ours.denies(peer)
        || peer.denies(ours)) {
      return DISAGREEMENT;
    }
    if (!peer.isProved()) {
      return ours.isProved() ? OURS_ALONE : OPEN;
    }
    if (peer.cost().isEmpty()) {
      return ours.isProved() ? BOTH_REFUTE : UNREFUTED;
    }
    if (ours.isProved()) {
      return SAME_OPTIMUM;
    }
    double optimum = (double) peer.bound();
    return ours.cost().isPresent() && ours.cost().getAsLong() <= optimum * (1 + MOST_GAP)
        ? CLOSE
        : GAP;
  }

  /** Whether both ended with a proof, so that there is nothing to print. */
  boolean isSettled() {
    return this == SAME_OPTIMUM || this == BOTH_REFUTE;
  }
}
