package org.limiar.internal.distribution;

/** Draws from one law, with its constants worked out. Threads may share it. */
@FunctionalInterface
public interface Sampler {
  double draw(RandomStream generator);
}
