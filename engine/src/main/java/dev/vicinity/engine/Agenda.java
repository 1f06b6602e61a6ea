package dev.vicinity.engine;

import java.util.ArrayList;
import java.util.List;

/** The rules that have changes to filter. Deferred rules wait until no other has any. */
final class Agenda {
  private final List<PostedRule> prompt = new ArrayList<>();
  private final List<PostedRule> deferred = new ArrayList<>();

  void add(PostedRule posted) {
    if (!posted.onAgenda) {
      posted.onAgenda = true;
      (posted.rule.deferred ? deferred : prompt).add(posted);
    }
  }

  /** The rules of the next wave: none at the fixpoint. */
  List<PostedRule> next() {
    return prompt.isEmpty() ? deferred : prompt;
  }

  /** Takes the rules that {@link #next} gave off the agenda, with the changes they had. */
  void done() {
    forget(next());
  }

  void clear() {
    forget(prompt);
    forget(deferred);
  }

  private static void forget(List<PostedRule> rules) {
    for (int i = 0; i < rules.size(); i++) {
      rules.get(i).onAgenda = false;
      rules.get(i).planned = null;
      rules.get(i).intake.forget();
    }
    rules.clear();
  }
}
