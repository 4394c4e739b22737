package org.limiar.internal.analysis.sensitivity;

/** One strategy against another, by their indexes. */
public record Pair(int strategy, int against) {}
