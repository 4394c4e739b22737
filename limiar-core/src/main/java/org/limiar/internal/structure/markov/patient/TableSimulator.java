package org.limiar.internal.structure.markov.patient;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Moves patients by {@link TransitionTables}. Each loop runs across patients and has no branch, so
 * that the processor overlaps them.
 */
final class TableSimulator implements ArmSimulator {
  private final TransitionTables tables;
  private final int[] slots;
  private final long[] bits;
  private final int[] counts;

  TableSimulator(TransitionTables tables, int capacity) {
    this.tables = tables;
    slots = new int[capacity];
    bits = new long[capacity];
    counts = new int[tables.next.length];
  }

  @Override
  public void run(long[] keys, int count, double[][] totals, @Nullable PatientTrace trace) {
    draw(keys, PatientRandomNumbers.START, bits, count);
    for (int p = 0; p < count; p++) {
      int state = 0;
      while (bits[p] >= tables.startBelow[state]) {
        state++;
      }
      slots[p] = tables.firstSlot[state];
      if (trace != null) {
        trace.occupy(0, state, 1);
      }
    }
    for (int k = 1; k < tables.below.length; k++) {
      draw(keys, k, bits, count);
      for (int step = tables.width / 2; step > 0; step /= 2) {
        halve(tables.below[k], step, bits, slots, count);
      }
      for (int o = 0; o < totals.length; o++) {
        add(tables.gain[k][o], slots, totals[o], count);
      }
      if (trace != null) {
        tally(slots, counts, count);
        tables.record(k, counts, trace);
      }
      move(tables.next, slots, count);
    }
  }

  private static void draw(long[] keys, long use, long[] bits, int count) {
    for (int p = 0; p < count; p++) {
      bits[p] = PatientRandomNumbers.bits(keys[p], use);
    }
  }

  /** One step of a binary search for the exit: adds {@code step} unless the bits are below. */
  private static void halve(long[] below, int step, long[] bits, int[] slots, int count) {
    for (int p = 0; p < count; p++) {
      int slot = slots[p];
      slots[p] = slot + (step & ~(int) ((bits[p] - below[slot + step - 1]) >> 63));
    }
  }

  private static void add(double[] gain, int[] slots, double[] totals, int count) {
    for (int p = 0; p < count; p++) {
      totals[p] += gain[slots[p]];
    }
  }

  private static void tally(int[] slots, int[] counts, int count) {
    Arrays.fill(counts, 0);
    for (int p = 0; p < count; p++) {
      counts[slots[p]]++;
    }
  }

  private static void move(int[] next, int[] slots, int count) {
    for (int p = 0; p < count; p++) {
      slots[p] = next[slots[p]];
    }
  }
}
