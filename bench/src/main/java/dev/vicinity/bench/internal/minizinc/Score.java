package dev.vicinity.bench.internal.minizinc;

import java.util.ArrayList;
import java.util.List;

/** How our entries compare with those of one peer, model by model. */
final class Score {
  private final List<String> worse = new ArrayList<>();
  private int models;
  private int better;
  private int ourProofs;
  private int theirProofs;

  /** Counts a model, against the best answer and any proof among some entries of the peer. */
  void add(Entry ours, List<Entry> theirs) {
    int sign =
        theirs.stream()
            .mapToInt(peer -> ours.outcome().compareTo(peer.outcome(), ours.maximizing()))
            .min()
            .orElseThrow();
    models++;
    better += sign > 0 ? 1 : 0;
    if (sign < 0) {
      worse.add(ours.name());
    }
    ourProofs += ours.outcome().isProof() ? 1 : 0;
    theirProofs += theirs.stream().anyMatch(peer -> peer.outcome().isProof()) ? 1 : 0;
  }

  String text() {
    return "of %d models, better on %d, worse on %d %s; %d proofs to %d"
        .formatted(models, better, worse.size(), worse, ourProofs, theirProofs);
  }
}
