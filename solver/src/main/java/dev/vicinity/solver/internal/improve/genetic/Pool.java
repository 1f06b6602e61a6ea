package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The best schedules that keep their distance: of two within a radius, the worse one leaves. */
final class Pool {
  /** Best first, and the newer of equals first, so that the pool drifts across a plateau. */
  final List<Member> members;

  private final int room;
  private final int radius;

  Pool(List<Member> members, int room, int radius) {
    this.members = new ArrayList<>(members);
    this.room = room;
    this.radius = radius;
  }

  /** The longest makespan that may get in. */
  int worst() {
    return members.size() < room ? Integer.MAX_VALUE : members.get(members.size() - 1).span;
  }

  /** The better of two random members. */
  Member pick(SplittableRandom random) {
    return members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())));
  }

  /** Returns whether the newcomer got in. */
  boolean add(Member newcomer, Budget budget) {
    if (members.size() == room && members.get(room - 1).beats(newcomer)) {
      return false;
    }
    int position = 0;
    for (; position < members.size() && members.get(position).beats(newcomer); position++) {
      if (members.get(position).distance(newcomer) <= radius) {
        budget.spend(newcomer.price(position));
        return false;
      }
    }
    budget.spend(newcomer.price(members.size()));
    members.subList(position, members.size()).removeIf(m -> m.distance(newcomer) <= radius);
    members.add(position, newcomer);
    if (members.size() > room) {
      members.remove(room);
    }
    return true;
  }
}
