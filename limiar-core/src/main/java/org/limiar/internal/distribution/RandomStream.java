package org.limiar.internal.distribution;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Reproducible random numbers. A key and a counter select a SplitMix64 stream (Steele, Lea and
 * Flood 2014), to which {@link #at} jumps directly. So a draw depends neither on earlier draws nor
 * on the thread. An instance serves one thread.
 */
public final class RandomStream implements UniformRandomProvider {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final ZigguratSampler.NormalizedGaussian normal =
      ZigguratSampler.NormalizedGaussian.of(this);
  private long state;

  /** The key of what is drawn under a name, such as a parameter's. */
  public static long key(long seed, String name) {
    long key = mix(seed + GOLDEN_RATIO);
    for (int i = 0; i < name.length(); i++) {
      key = key(key, name.charAt(i));
    }
    return key;
  }

  /** A key derived from another, such as the key of the patients of one draw. */
  public static long key(long key, long counter) {
    return mix(key + (counter + 1) * GOLDEN_RATIO);
  }

  /** Moves to the start of a stream. */
  public RandomStream at(long key, long counter) {
    state = key(key, counter);
    return this;
  }

  @Override
  public long nextLong() {
    state += GOLDEN_RATIO;
    return mix(state);
  }

  /** Strictly between 0 and 1. */
  public double uniform() {
    return ((nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** With mean 0 and standard deviation 1. */
  public double normal() {
    return normal.sample();
  }

  /** Stafford's 13th variant of the MurmurHash3 finaliser. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
