package org.limiar.internal.structure.markov.patient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.structure.markov.Markov;

/** Sums over patients of where they were and what was paid, by cycle and state. */
final class PatientTrace {
  private final Markov markov;
  private final int states;
  private final int outcomes;
  private final double[] occupancy;
  private final double[] entries;
  private final double[] discounted;
  private final double[] undiscounted;
  private final int firstPatient;
  final List<Histories.History> histories = new ArrayList<>();

  /** For the patients from {@code firstPatient} on, counted from 0. */
  PatientTrace(PatientModel model, int firstPatient) {
    this.firstPatient = firstPatient;
    markov = model.markov();
    states = model.states();
    outcomes = model.outcomes();
    int cells = (markov.cycles() + 1) * states;
    occupancy = new double[cells];
    entries = new double[cells];
    discounted = new double[Math.multiplyExact(cells, outcomes)];
    undiscounted = new double[discounted.length];
  }

  /** At the end of cycle {@code k}, or at the start if that is 0. */
  void occupy(int k, int state, double patients) {
    occupancy[k * states + state] += patients;
  }

  void enter(int k, int state, double patients) {
    entries[k * states + state] += patients;
  }

  void pay(int k, int state, int outcome, double amount, double factor) {
    int cell = (k * states + state) * outcomes + outcome;
    undiscounted[cell] += amount;
    discounted[cell] += amount * factor;
  }

  void addHistory(List<Histories.Step> steps, double[] totals) {
    histories.add(new Histories.History(firstPatient + histories.size() + 1, steps, totals));
  }

  void add(PatientTrace other) {
    histories.addAll(other.histories);
    add(occupancy, other.occupancy);
    add(entries, other.entries);
    add(discounted, other.discounted);
    add(undiscounted, other.undiscounted);
  }

  /** Per patient. */
  Timeline timeline() {
    double[][][] present = new double[outcomes][][];
    double[][][] plain = new double[outcomes][][];
    Arrays.setAll(present, o -> rows(discounted, 1, outcomes, o));
    Arrays.setAll(plain, o -> rows(undiscounted, 1, outcomes, o));
    return markov.timeline(rows(occupancy, 0, 1, 0), rows(entries, 1, 1, 0), present, plain);
  }

  private double[][] rows(double[] sums, int first, int stride, int offset) {
    double[][] rows = new double[states][markov.cycles() + 1 - first];
    for (int s = 0; s < states; s++) {
      for (int k = first; k <= markov.cycles(); k++) {
        rows[s][k - first] = sums[(k * states + s) * stride + offset] / markov.patients().number();
      }
    }
    return rows;
  }

  private static void add(double[] into, double[] more) {
    for (int i = 0; i < into.length; i++) {
      into[i] += more[i];
    }
  }
}
