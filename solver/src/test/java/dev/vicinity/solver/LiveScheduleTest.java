package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.Admission.Move;
import dev.vicinity.solver.LiveConflict.Overload;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The promises of a live schedule, one at a time. */
class LiveScheduleTest {
  private static final long DAY = 86_400_000;
  private static final long EPOCH = 1_798_000_000_123L;

  private final LiveSchedule live = new LiveSchedule();
  private final int bay = live.resource("bay", 1);

  @AfterEach
  void close() {
    live.close();
  }

  @Test
  void aConflictGivesItsTasksTimesAndLoadAndOutlivesThem() {
    long first = add(job(10).startingAt(0));
    long second = add(job(10).between(12, 24));
    LiveConflict conflict = live.add(job(6).between(0, 25)).conflict();
    live.remove(first);
    live.remove(second);
    live.close();
    assertArrayEquals(new long[] {first, second}, conflict.tasks());
    assertEquals(
        List.of(new Overload(bay, 5, 2, 1), new Overload(bay, 15, 2, 1)), conflict.overloads());
    assertEquals(
        "a task of 6 does not fit between t0 and t25: bay would hold 2 of 1 at t5, bay would hold"
            + " 2 of 1 at t15; tasks 1 and 2 cannot make way",
        conflict.message(time -> "t" + time));
  }

  @Test
  void eachKindOfRefusalSaysWhy() {
    long first = add(job(4).between(0, 10));
    long second = add(job(4).between(0, 10).after(first));
    assertRefused("a task of 5 does not fit between 0 and 4", live.add(job(5).between(0, 4)));
    assertRefused(
        "a task of 1 does not fit from 0 on: bay would hold 2 of 1 at 0",
        live.add(job(1).uses(bay, 1)));
    assertRefused(
        "a task of 3 does not fit between 0 and 10: bay would hold 2 of 1 at 0; no arrangement of"
            + " tasks 1 and 2 makes room",
        live.add(job(3).between(0, 10)));
    assertRefused(
        "a task of 3 does not fit between 0 and 6: the links with task 1 leave it no start",
        live.add(Request.lasting(3).between(0, 6).after(first)));
    assertRefused(
        "task 1 cannot follow task 2: the links with task 2 form a cycle",
        live.link(second, first, 0));
    live.pin(first);
    assertRefused(
        "task 1 does not fit between 1 and 10, pinned at 0", live.setWindow(first, 1, 10));
    assertRefused(
        "the capacity of bay cannot be 0 from 2 on: bay would hold 1 of 0 at 3; task 1 cannot make way",
        live.setCapacity(bay, 2, Long.MAX_VALUE, 0));
  }

  @Test
  void aHandleIsNeverGivenTwice() {
    long old = add(job(1));
    live.remove(old);
    long next = add(job(1));
    assertNotEquals(old, next);
    assertFalse(live.contains(old));
    assertThrows(IllegalArgumentException.class, () -> live.remove(old));
    assertTrue(live.contains(next));
  }

  @Test
  void badInputIsNamedAndChangesNothing() {
    long task = add(job(5));
    byte[] before = LiveHistory.bytesOf(live);
    assertBad("the duration must be at least 0, not -1", () -> Request.lasting(-1));
    assertBad("the duration must be at most", () -> live.resize(task, Long.MAX_VALUE));
    assertBad("the demand must be at least 0, not -2", () -> job(1).uses(bay, -2));
    assertBad("the total demand must be", () -> job(1).uses(bay, Integer.MAX_VALUE - 1));
    assertBad("the window from 5 to 4 ends before it begins", () -> live.setWindow(task, 5, 4));
    assertBad(
        "the window from 9223372036854775806",
        () -> job(1).between(Long.MAX_VALUE - 1, Long.MAX_VALUE));
    assertBad("the start must be at most", () -> job(9).startingAt(Long.MAX_VALUE - 3));
    assertBad("the lag must be at least", () -> job(1).after(task, Long.MIN_VALUE));
    assertBad("there is no resource 7", () -> live.add(job(1).uses(7, 1).after(task)));
    assertBad("there is no task 0", () -> live.add(job(1).after(task).before(0)));
    assertBad("there is no task -1", () -> live.earliestStart(job(1).after(-1)));
    assertBad("task 1 cannot be linked to itself", () -> live.link(task, task, 0));
    assertBad("there is already a resource named 'bay'", () -> live.resource("bay", 2));
    assertBad("the capacity must be at least 0", () -> live.setCapacity(bay, 0, 1, -1));
    assertBad("the period from 2 to 1", () -> live.setCapacity(bay, 2, 1, 1));
    assertBad("the work limit must be", () -> live.setWorkLimit(-1));
    assertThrows(IllegalArgumentException.class, () -> live.setThreads(0));
    assertArrayEquals(before, LiveHistory.bytesOf(live));
    assertEquals(5, live.start(add(job(1))));
    live.close();
    assertThrows(IllegalStateException.class, () -> live.start(task));
    assertThrows(IllegalStateException.class, () -> live.add(job(1)));
  }

  @Test
  void theEndsOfTimeDoNotOverflow() {
    long huge = 1L << 60;
    long first = add(job(huge).between(Long.MIN_VALUE, Long.MAX_VALUE));
    assertEquals(-LiveSchedule.MAX_TIME, live.start(first));
    long last = add(job(huge).after(first, huge));
    add(job(huge).startingAt(-LiveSchedule.MAX_TIME));
    assertEquals(LiveSchedule.MAX_TIME, live.end(last));
    assertTrue(live.add(job(huge).between(Long.MIN_VALUE, Long.MAX_VALUE).after(last)).isRefused());
    assertTrue(live.link(last, first, huge).isRefused());
    assertEquals(3, live.forgetBefore(Long.MAX_VALUE));
    assertEquals(OptionalLong.empty(), live.earliestStart(job(1)));
  }

  @Test
  void aForgottenLinkStillHoldsAndARunningTaskStaysPut() {
    long gone = add(job(5));
    long running = add(job(10));
    long waiting = add(job(5).after(gone, 50));
    assertEquals(1, live.forgetBefore(8));
    assertTrue(live.setWindow(waiting, 0, 59).isRefused());
    assertTrue(live.add(job(1).startingAt(10)).isRefused());
    assertRefused("task 2 is running, and cannot end before 8", live.resize(running, 2));
    assertTrue(live.resize(running, 3).isAccepted());
    assertEquals(OptionalLong.of(8), live.earliestStart(job(1)));
    assertArrayEquals(new long[] {waiting}, live.tasks(bay, 8, 100));
  }

  @Test
  void manyTasksInOneWindowAreCountedAndNotSearched() {
    int crew = live.resource("crew", 3);
    Request visit = Request.lasting(7).between(0, 700).uses(crew, 1);
    for (int k = 0; k < 300; k++) {
      add(visit);
    }
    assertEquals(300, live.add(visit).conflict().tasks().length);
  }

  @Test
  void shiftsThatEachHoldOneTaskAreCounted() {
    for (int day = 0; day < 20; day++) {
      live.setCapacity(bay, 24L * day + 8, 24L * day + 24, 0);
    }
    for (int day = 0; day < 20; day++) {
      add(job(5 + day % 3).between(0, 480));
    }
    assertTrue(live.add(job(5).between(0, 480)).isRefused());
  }

  @Test
  void aSolidRowIsShiftedAsAWholeOrRefused() {
    for (int k = 0; k < 200; k++) {
      add(job(10).between(10L * k, 10L * k + 20));
    }
    long end = add(job(10).startingAt(2000));
    assertTrue(live.add(job(10).startingAt(0)).isRefused());
    live.remove(end);
    assertEquals(200, live.add(job(10).startingAt(0)).moves().size());
  }

  @Test
  void aLongChainIsPushedAsAWholeOrRefusedAtItsEnd() {
    long first = add(job(2));
    long last = first;
    for (int k = 0; k < 1000; k++) {
      last = add(job(2).after(last));
    }
    assertEquals(1001, live.add(job(3).before(first)).moves().size());
    assertTrue(live.link(last, first, 0).conflict().message().endsWith("form a cycle"));
    live.pin(last);
    assertEquals(1001, live.add(Request.lasting(4).before(first)).conflict().tasks().length);
  }

  @Test
  void aTaskMovesFurtherThanThirtyTwoBitsReach() {
    long open = add(job(DAY + 1).between(EPOCH, Long.MAX_VALUE));
    Admission answer = live.add(job(900 * DAY + 7).startingAt(EPOCH));
    assertEquals(1, answer.moves().size());
    assertTrue(live.start(open) >= live.end(answer.task()));
  }

  @Test
  void aShortTaskHeldInsideALongOneIsRefusedAtOnce() {
    long outer = add(job(1_000_000_000).between(0, 1_900_000_000));
    Request inner = job(1).after(outer, -999_999_999).before(outer, -999_999_999);
    assertTrue(live.add(inner).isRefused());
    assertEquals(1_000_000_000, live.start(add(job(1))));
  }

  @Test
  void aHubOrAWideWindowIsNoReasonToGiveUp() {
    live.setWorkLimit(2_000);
    long hub = add(job(1));
    long roamer = add(job(1));
    long[] spokes = new long[20_000];
    for (int k = 0; k < spokes.length; k++) {
      spokes[k] = add(job(2).between(10 + 4L * k, 14 + 4L * k).after(hub));
    }
    assertEquals(
        List.of(new Move(spokes[500], 2010, 2012)), live.add(job(2).startingAt(2010)).moves());
    assertTrue(live.add(job(1).startingAt(2013)).isRefused());
    assertEquals(roamer, live.add(job(1).startingAt(1)).moves().get(0).task());
  }

  @Test
  void aVeryLongTaskCostsOnlyWhatLiesAtItsEnds() {
    live.setWorkLimit(2_000);
    int crew = live.resource("crew", 2);
    Request visit = Request.lasting(4).uses(crew, 1);
    for (long time = 10; time < 80_000; time += 4) {
      add(visit.startingAt(time));
    }
    long base = add(Request.lasting(80_000).between(0, 80_003).uses(crew, 1));
    add(Request.lasting(3).startingAt(80_000).uses(crew, 1));
    assertTrue(live.add(Request.lasting(2).startingAt(0).uses(crew, 2)).isRefused());
    live.remove(live.tasks(crew, 80_002, 80_003)[0]);
    assertEquals(
        List.of(new Move(base, 0, 2)),
        live.add(Request.lasting(2).startingAt(0).uses(crew, 2)).moves());
  }

  @Test
  void aTaskMakesWayByGoingToTheEndOfALongQueue() {
    for (int k = 0; k < 20_000; k++) {
      add(job(4));
    }
    assertEquals(List.of(new Move(11, 40, 80_000)), live.add(job(4).startingAt(40)).moves());
  }

  @Test
  void aWindowOverManyFixedBookingsIsRefusedWithTheFirstOfThem() {
    live.setWorkLimit(0);
    for (int k = 0; k < 1000; k++) {
      add(job(3).startingAt(4L * k));
    }
    LiveConflict conflict = live.add(job(2).between(0, 4000)).conflict();
    assertFalse(conflict.isComplete());
    assertEquals(64, conflict.overloads().size());
  }

  @Test
  void aLongTaskKeepsWaitingForABookingThatEndsOffTheUnitOfAllOtherTimes() {
    for (int seed = 0; seed < 25; seed++) {
      int crew = live.resource("crew " + seed, 3);
      add(Request.lasting(15).startingAt(0).uses(crew, 3));
      long base = add(Request.lasting(10_000).between(0, 10_015).uses(crew, 1));
      Random random = new Random(seed);
      random.nextLong();
      for (int k = 0; k < 12; k++) {
        Request visit = Request.lasting(10L * random.nextInt(2, 9)).between(9950, 10_130);
        live.add(visit.uses(crew, 1 + random.nextInt(2)));
        assertEquals(15, live.start(base));
      }
    }
  }

  @Test
  void aSearchPassesThousandsOfShiftsThatAreTooShort() {
    long hour = 3_600_000_000_000L;
    for (int shift = 0; shift < 3000; shift++) {
      live.setCapacity(bay, (2L * shift + 1) * hour + shift % 7, (2L * shift + 2) * hour, 0);
    }
    long last = 6000 * hour;
    live.setCapacity(bay, last + 7 * hour, Long.MAX_VALUE, 0);
    add(job(3 * hour + 1).between(0, last + 9 * hour));
    add(job(2 * hour + 1).between(0, last + 9 * hour));
    assertFalse(live.add(job(2 * hour + 3).between(last, last + 9 * hour)).isAccepted());
    assertEquals(2, live.size());
  }

  @Test
  void oneTaskCanTakeThePlaceOfThousands() {
    int hall = live.resource("hall", 2000);
    for (int k = 0; k < 2000; k++) {
      add(Request.lasting(10).between(0, 20).uses(hall, 1));
    }
    assertEquals(2000, live.add(Request.lasting(10).startingAt(0).uses(hall, 2000)).moves().size());
  }

  private Request job(long duration) {
    return Request.lasting(duration).uses(bay, 1);
  }

  private long add(Request request) {
    return live.add(request).task();
  }

  private static void assertRefused(String message, Admission answer) {
    assertEquals(message, answer.conflict().message());
  }

  private static void assertBad(String start, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.startsWith(start), message);
  }
}
