package dev.wright.solve.start;

/** Where each of many {@link NameKeys} stands. They are hashes already, so none is boxed. */
final class KeyIndex {
  static final int ABSENT = -1;

  private final long[] keys;

  /** Each key's place plus 1, at or after the slot that its bits give; 0 in a free slot. */
  private final int[] slots;

  KeyIndex(long[] keys) {
    this.keys = keys;
    slots = new int[4 * Integer.highestOneBit(keys.length + 1)];
    for (int place = 0; place < keys.length; place++) {
      slots[slotOf(keys[place])] = place + 1;
    }
  }

  int placeOf(long key) {
    return slots[slotOf(key)] - 1;
  }

  private int slotOf(long key) {
    int slot = Long.hashCode(key) & (slots.length - 1);
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
