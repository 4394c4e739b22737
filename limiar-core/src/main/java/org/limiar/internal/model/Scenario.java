package org.limiar.internal.model;

import java.io.Serializable;

/** Another set of assumptions, for all strategies. */
public record Scenario(String name, String label, Definitions set) implements Serializable {}
