package org.limiar.internal.distribution;

/** Draws from one distribution. Threads may share it. */
@FunctionalInterface
public interface Sampler {
  double draw(RandomStream generator);
}
