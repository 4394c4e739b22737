package org.limiar.properties;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded choices, with a record of the features that they put in a model. */
final class Dice {
  private final SplittableRandom random;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Whether to use a feature here. The caller must use it if told so. */
  boolean chance(double probability, Feature feature) {
    boolean taken = chance(probability);
    if (taken) {
      note(feature);
    }
    return taken;
  }

  void note(Feature feature) {
    features.add(feature);
  }

  Set<Feature> features() {
    return EnumSet.copyOf(features);
  }

  /** Both ends are included. */
  int integer(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  /** It has six digits, so that it ties with nothing and never looks like 1.234 for a thousand. */
  String number(double low, double high) {
    return new BigDecimal(random.nextDouble(low, high), new MathContext(6)).toPlainString() + "1";
  }

  String pick(String... choices) {
    return pick(List.of(choices));
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
