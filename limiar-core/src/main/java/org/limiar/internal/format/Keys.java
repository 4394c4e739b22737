package org.limiar.internal.format;

import java.util.List;

/** A mapping whose keys the format fixes. */
public record Keys(List<String> names) implements Type {}
