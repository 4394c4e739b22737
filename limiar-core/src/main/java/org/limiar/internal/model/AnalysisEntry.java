package org.limiar.internal.model;

import java.io.Serializable;
import org.limiar.internal.text.Position;
import org.limiar.internal.yaml.Yaml;

/**
 * An entry of {@code analyses}.
 *
 * @param kind the command that runs it
 * @param options as written, for that command to read
 */
public record AnalysisEntry(
    String name, Position position, String label, String kind, Yaml.Mapping options)
    implements Serializable {}
