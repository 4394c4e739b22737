package org.limiar.internal.app.present;

import java.util.Map;

/**
 * What a command found: once for people, and once for programs.
 *
 * @param json see {@link Json}
 */
public record Output(Document document, Map<String, Object> json) {}
