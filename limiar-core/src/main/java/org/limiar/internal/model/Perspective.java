package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import org.limiar.internal.text.Position;

/** Whose costs count: some of the parts of the headline cost. */
public record Perspective(String name, Position position, List<String> costs)
    implements Serializable {}
