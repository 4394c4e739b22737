package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;

/** Whose costs count: some of the parts of the headline cost. */
public record Perspective(String name, List<String> costs) implements Serializable {}
