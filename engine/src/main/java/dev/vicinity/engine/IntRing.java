package dev.vicinity.engine;

/** A first-in, first-out queue of ints that grows and never shrinks. */
final class IntRing {
  private int[] slots = new int[16];
  private int head;
  private int size;

  int size() {
    return size;
  }

  void add(int value) {
    if (size == slots.length) {
      int[] grown = new int[2 * size];
      System.arraycopy(slots, head, grown, 0, size - head);
      System.arraycopy(slots, 0, grown, size - head, head);
      slots = grown;
      head = 0;
    }
    slots[(head + size++) & (slots.length - 1)] = value;
  }

  int poll() {
    int value = slots[head];
    head = (head + 1) & (slots.length - 1);
    size--;
    return value;
  }
}
