package dev.vicinity.solver.internal.lns;

import dev.vicinity.solver.internal.improve.Workshop;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lanes that improve distant windows of one schedule. Their patches are merged in the lanes' order,
 * and the whole is shifted and indexed again only once the windows have cost as much as that does.
 */
final class Team {
  private final Workshop shop;
  private final long fee;
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Explorer> explorers;
  private @Nullable Patchwork patchwork;
  private long saved;
  private long workAtSurvey;

  Team(Workshop shop, long fee, List<Explorer> explorers) {
    this.shop = shop;
    this.fee = fee;
    this.explorers = explorers;
  }

  /** Takes up another method's better schedule once it has saved for that. Says if it can work. */
  boolean prepare(Wiring wiring, long work) {
    if (patchwork == null || shop.incumbent().cost() < patchwork.survey.cost) {
      saved += work;
      if (patchwork != null && saved < fee) {
        return false;
      }
      saved = 0;
      begin(Survey.of(wiring, shop.incumbent().solution().orElseThrow(), shop.budget()));
    }
    return true;
  }

  /** One lane's turn. */
  boolean advance(int lane, long until) {
    explorers.get(lane).explore(stretches.get(lane), Long.MIN_VALUE, until);
    return true;
  }

  void merge() {
    Patchwork merged = Objects.requireNonNull(patchwork);
    for (Stretch stretch : stretches) {
      stretch.handOver().forEach(patch -> merged.add(patch, shop.budget()));
    }
    boolean due = work() - workAtSurvey >= 2 * fee || stretches.stream().allMatch(Stretch::isSpent);
    if (due) {
      begin(merged.resurvey(shop.budget()));
    }
  }

  private void begin(Survey survey) {
    if (survey.cost < shop.incumbent().cost()) {
      shop.budget().spend(fee / 2);
      shop.incumbent().offer(survey.values);
    }
    patchwork = new Patchwork(survey);
    workAtSurvey = work();
    stretches.clear();
    for (int lane = 0; lane < explorers.size(); lane++) {
      stretches.add(new Stretch(explorers.get(lane), patchwork, lane, explorers.size(), fee));
    }
  }

  private long work() {
    return explorers.stream().mapToLong(explorer -> explorer.budget.work()).sum();
  }
}
