package org.limiar.internal.structure.transmission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random compartment model that knows its own equations and who in it was never infected. It
 * shares no code with the engine, and its file gives the compartments meaningless names.
 */
final class RandomEpidemic {
  static final double HORIZON = 3;

  private static final int OUTSIDE = -1;
  private static final double PEOPLE = 1000;
  private static final double STEP = 0.05;

  /**
   * The amount is the weighted sum, or 1 if there are no weights, times the rate and any source.
   */
  private record Flow(int from, int to, double rate, Map<Integer, Double> by, boolean infection) {}

  private final Random random;
  private final List<Flow> flows = new ArrayList<>();
  private final List<Double> start = new ArrayList<>();
  private final List<Double> naive = new ArrayList<>();
  private final List<Integer> infected = new ArrayList<>();

  RandomEpidemic(long seed) {
    random = new Random(seed * 7919);
    boolean births = random.nextBoolean();
    double vaccinated = random.nextBoolean() ? PEOPLE * between(0.1, 0.7) : 0;
    // With a shared first infection, nothing would tell whether the recovered had been vaccinated.
    boolean leaky = random.nextBoolean();
    double recovered = leaky && vaccinated > 0 ? 0 : PEOPLE * between(0, 0.2);
    int s = add(PEOPLE - vaccinated - recovered - 1, PEOPLE - vaccinated);
    int v = add(vaccinated, vaccinated);
    int first = sick(1);
    int last = first;
    Map<Integer, Double> force = new TreeMap<>();
    for (int stage = random.nextInt(3); stage > 0; stage--) {
      if (random.nextBoolean()) {
        force.put(last, between(0.1, 1) / PEOPLE);
      }
      int next = sick(0);
      move(last, next, between(0.7, 2));
      last = next;
    }
    force.put(last, between(0.3, 3) / PEOPLE);
    int r = add(recovered, 0);
    move(last, r, between(0.7, 2));
    if (random.nextBoolean()) {
      int treated = sick(0);
      move(last, treated, between(0.2, 1));
      move(treated, last, between(0.2, 1));
      move(treated, r, between(0.5, 1));
    }
    if (random.nextBoolean()) {
      move(r, s, between(0.1, 1));
    }
    if (random.nextBoolean()) {
      int partly = add(0, 0);
      int again = sick(0);
      move(r, partly, between(0.1, 1));
      flows.add(new Flow(partly, again, between(0.1, 0.9), force, true));
      move(again, random.nextBoolean() ? r : partly, between(1, 2));
      force.put(again, between(0.1, 1) / PEOPLE);
    }
    flows.add(new Flow(s, first, 1, force, true));
    if (leaky) {
      flows.add(new Flow(v, first, between(0.1, 0.8), force, true));
    }
    double uptake = random.nextBoolean() ? between(0.2, 0.6) : 0;
    move(s, v, uptake);
    if (random.nextBoolean()) {
      move(r, v, uptake);
    }
    if (uptake > 0 || random.nextBoolean()) {
      move(v, s, between(0.2, 0.6));
    }
    if (births) {
      double death = between(0.2, 0.4);
      IntStream.range(0, start.size()).forEach(c -> move(c, OUTSIDE, death));
      flows.add(new Flow(OUTSIDE, s, death * PEOPLE, Map.of(), false));
      if (random.nextBoolean()) {
        flows.add(new Flow(OUTSIDE, first, death * between(0, 0.5), Map.of(last, 1.0), false));
      }
    }
    int source = last;
    for (int reservoirs = random.nextInt(3); reservoirs > 0; reservoirs--) {
      int water = sick(random.nextInt(2));
      flows.add(new Flow(OUTSIDE, water, between(0.5, 2), Map.of(source, 1.0), false));
      move(water, OUTSIDE, between(0.7, 2));
      force.put(water, between(0.1, 1) / PEOPLE);
      source = water;
    }
    if (random.nextInt(3) == 0) {
      int vectors = add(2 * PEOPLE, 2 * PEOPLE);
      int carrying = sick(0);
      flows.add(new Flow(OUTSIDE, vectors, 3 * PEOPLE, Map.of(), false));
      flows.add(new Flow(vectors, carrying, between(0.3, 1), Map.of(last, 1 / PEOPLE), true));
      move(vectors, OUTSIDE, 1);
      move(carrying, OUTSIDE, 1);
      force.put(carrying, between(0.1, 1) / PEOPLE);
    }
    flows.add(new Flow(OUTSIDE, add(0, 0), 1, Map.of(last, 1.0), false));
  }

  /**
   * A vaccine at birth acts like a first infection. The file starts with many recovered, and has a
   * burn-in without the vaccine.
   */
  RandomEpidemic(long seed, double uptake) {
    random = new Random(seed * 7919);
    double[] past = random.doubles(3, 0, 0.3 * PEOPLE).toArray();
    past[1] *= random.nextInt(2);
    int s = add(PEOPLE - past[0] - past[1] - past[2] - 1, PEOPLE);
    int first = sick(1);
    int r = add(past[0], 0);
    int partly = add(past[1], 0);
    int again = sick(0);
    int immune = add(past[2], 0);
    int newborn = add(0, 0);
    Map<Integer, Double> force =
        new TreeMap<>(Map.of(first, between(1, 4) / PEOPLE, again, between(0.2, 1) / PEOPLE));
    flows.add(new Flow(s, first, 1, force, true));
    flows.add(new Flow(partly, again, between(0.2, 0.9), force, true));
    move(first, r, between(0.7, 2));
    move(r, partly, between(0.3, 1));
    move(again, immune, between(1, 2));
    move(immune, partly, between(0.3, 1));
    if (random.nextBoolean()) {
      move(partly, s, between(0.05, 0.2));
    }
    double death = between(0.05, 0.2);
    IntStream.range(0, start.size()).forEach(c -> move(c, OUTSIDE, death));
    flows.add(new Flow(OUTSIDE, newborn, death * PEOPLE, Map.of(), false));
    move(newborn, s, 2);
    move(newborn, random.nextBoolean() ? r : partly, uptake);
  }

  /** The lines under {@code transmission}, in a random order. */
  String lines() {
    List<String> sizes = new ArrayList<>();
    start.forEach(size -> sizes.add("c" + sizes.size() + ": " + size));
    List<String> written = new ArrayList<>(flows.stream().map(RandomEpidemic::written).toList());
    Collections.shuffle(sizes, new Random(sizes.hashCode()));
    Collections.shuffle(written, new Random(written.hashCode()));
    return "unit: year\nhorizon: %s\ncompartments: {%s}\nflows:\n%s"
        .formatted(HORIZON, String.join(", ", sizes), String.join("", written));
  }

  /** The population that never had the infection, after some time. */
  double[] uninfected(double time) {
    return solve(naive.stream().mapToDouble(size -> size).toArray(), time);
  }

  /** The same after a burn-in under another strategy. */
  double[] uninfected(RandomEpidemic comparator, double burnIn, double time) {
    return solve(comparator.uninfected(burnIn), time);
  }

  /**
   * The late growth rate of a tiny introduction, with infections divided by {@code divisor}. The
   * rest of the population is put back after each step, so that it stays in the given state.
   */
  double growth(double[] state, double divisor) {
    double tiny = 1e-9;
    double[] present = new double[state.length];
    infected.forEach(c -> present[c] = tiny / infected.size());
    double total = 0;
    for (int step = 0; step < 1500; step++) {
      double[] sizes = state.clone();
      infected.forEach(c -> sizes[c] = present[c]);
      double[] change = change(sizes, divisor);
      infected.forEach(c -> present[c] += 2 * STEP * change[c]);
      total = infected.stream().mapToDouble(c -> present[c]).sum();
      for (int c : infected) {
        present[c] *= tiny / total;
      }
    }
    return (total / tiny - 1) / (2 * STEP);
  }

  /** By the classical Runge-Kutta method. */
  private double[] solve(double[] from, double time) {
    double[] state = from;
    for (long step = Math.round(time / STEP); step > 0; step--) {
      double[] a = change(state, 1);
      double[] b = change(plus(state, a, STEP / 2), 1);
      double[] c = change(plus(state, b, STEP / 2), 1);
      double[] d = change(plus(state, c, STEP), 1);
      state = plus(state, plus(plus(a, d, 1), plus(b, c, 1), 2), STEP / 6);
    }
    return state;
  }

  private static double[] plus(double[] state, double[] change, double factor) {
    double[] sum = state.clone();
    for (int c = 0; c < sum.length; c++) {
      sum[c] += factor * change[c];
    }
    return sum;
  }

  private double[] change(double[] state, double divisor) {
    double[] change = new double[state.length];
    for (Flow flow : flows) {
      double amount = flow.by.isEmpty() ? 1 : 0;
      for (Map.Entry<Integer, Double> weight : flow.by.entrySet()) {
        amount += weight.getValue() * state[weight.getKey()];
      }
      amount *= flow.infection ? flow.rate / divisor : flow.rate;
      if (flow.from != OUTSIDE) {
        amount *= state[flow.from];
        change[flow.from] -= amount;
      }
      if (flow.to != OUTSIDE) {
        change[flow.to] += amount;
      }
    }
    return change;
  }

  private static String written(Flow flow) {
    String sum =
        flow.by.entrySet().stream()
            .map(weight -> weight.getValue() + " * c" + weight.getKey())
            .collect(Collectors.joining(" + ", " * (", ")"));
    return "  - {%s%s: %s%s, infection: %s}\n"
        .formatted(
            flow.to == OUTSIDE ? "" : "to: c" + flow.to + ", ",
            flow.from == OUTSIDE ? "total" : "from: c" + flow.from + ", per_capita",
            flow.rate,
            flow.by.isEmpty() ? "" : sum,
            flow.infection);
  }

  private int add(double size, double neverInfected) {
    start.add(size);
    naive.add(neverInfected);
    return start.size() - 1;
  }

  private int sick(double size) {
    infected.add(start.size());
    return add(size, 0);
  }

  private void move(int from, int to, double rate) {
    flows.add(new Flow(from, to, rate, Map.of(), false));
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
