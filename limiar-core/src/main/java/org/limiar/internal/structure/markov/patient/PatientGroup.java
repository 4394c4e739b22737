package org.limiar.internal.structure.markov.patient;

import java.util.Arrays;

/** Some of a batch's patients, by their indexes in it. */
final class PatientGroup {
  final int[] members;
  int size;

  PatientGroup(int capacity) {
    members = new int[capacity];
  }

  /** Patients 0 to {@code count} - 1. */
  static PatientGroup ofFirst(int count) {
    PatientGroup group = new PatientGroup(count);
    Arrays.setAll(group.members, patient -> patient);
    group.size = count;
    return group;
  }

  void add(int patient) {
    members[size++] = patient;
  }

  /** Adds the patient if {@code unless}, never negative, is 0; without a branch to mispredict. */
  void addUnless(int patient, int unless) {
    members[size] = patient;
    size += (unless - 1) >>> 31;
  }

  void clear() {
    size = 0;
  }
}
