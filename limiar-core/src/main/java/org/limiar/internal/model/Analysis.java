package org.limiar.internal.model;

import java.io.Serializable;
import org.limiar.internal.text.Position;

/**
 * An entry of {@code analyses}.
 *
 * @param kind the command that runs it
 */
public record Analysis(
    String name, Position position, String label, String kind, Request request, Variant variant)
    implements Serializable {}
