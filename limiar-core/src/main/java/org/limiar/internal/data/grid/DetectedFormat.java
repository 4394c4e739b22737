package org.limiar.internal.data.grid;

import java.util.List;

/**
 * How a file was read. What does not apply to its format is empty.
 *
 * @param format {@code text}, {@code html}, {@code xls}, {@code xlsx} or {@code ods}
 * @param separator a character, {@code tab} or {@code space}
 * @param decimalMark empty if no number was written with one
 * @param tables a title for each table of the file, or of the chosen sheet
 */
public record DetectedFormat(
    String format,
    String encoding,
    String separator,
    String decimalMark,
    String sheet,
    List<String> tables) {}
