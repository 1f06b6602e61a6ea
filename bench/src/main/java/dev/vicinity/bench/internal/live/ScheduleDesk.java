package dev.vicinity.bench.internal.live;

import dev.vicinity.solver.Admission;
import dev.vicinity.solver.LiveSchedule;
import dev.vicinity.solver.Request;

/** A {@link LiveSchedule}, and the handles that its caller keeps. */
final class ScheduleDesk implements Desk {
  private final LiveSchedule schedule = new LiveSchedule();
  private final int[] resources = new int[Traffic.RESOURCES];
  private final long[] tasks;
  private int size;
  private boolean forgets;

  ScheduleDesk(int most) {
    tasks = new long[most];
    for (int i = 0; i < resources.length; i++) {
      resources[i] = schedule.resource("resource " + i, Traffic.CAPACITY);
    }
  }

  @Override
  public long earliestStart(int resource, long from, long to, int length, int height) {
    return schedule.earliestStart(request(resource, from, to, length, height)).orElse(NONE);
  }

  @Override
  public Answer add(int resource, long from, long to, int length, int height) {
    Admission admission = schedule.add(request(resource, from, to, length, height));
    if (!admission.isAccepted()) {
      return admission.isRefused() ? Answer.REFUSED : Answer.UNDECIDED;
    }
    tasks[size++] = admission.task();
    return admission.moves().isEmpty() ? Answer.PLACED : Answer.MOVED;
  }

  /** A booking that has been forgotten only gives up its place. */
  @Override
  public void cancel(int place) {
    if (!forgets || schedule.contains(tasks[place])) {
      schedule.remove(tasks[place]);
    }
    tasks[place] = tasks[--size];
  }

  @Override
  public int size() {
    return size;
  }

  /** Returns how many bookings it dropped. */
  int forgetBefore(long time) {
    forgets = true;
    return schedule.forgetBefore(time);
  }

  @Override
  public void close() {
    schedule.close();
  }

  private Request request(int resource, long from, long to, int length, int height) {
    return Request.lasting(length).between(from, to).uses(resources[resource], height);
  }
}
