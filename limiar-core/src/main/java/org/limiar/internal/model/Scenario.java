package org.limiar.internal.model;

import java.io.Serializable;
import org.limiar.internal.text.Position;

/** Another set of assumptions, for all strategies. */
public record Scenario(String name, Position position, String label, Definitions set)
    implements Serializable {}
