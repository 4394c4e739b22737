package org.limiar.internal.analysis.voi;

import java.util.List;

/**
 * One or more parameters whose values could be learnt together.
 *
 * @param members the names of its columns
 * @param values by column and draw
 */
public record ParameterGroup(
    String name, String label, List<String> members, List<double[]> values) {}
