package org.limiar.internal.model;

import java.io.Serializable;
import org.limiar.internal.text.Position;

/**
 * An entry of {@code accepted}: the author's reason for accepting a finding of the audit.
 *
 * @param about the state, input or strategy concerned; empty for every finding of the code
 */
public record Acceptance(String code, String about, String reason, Position position)
    implements Serializable {}
