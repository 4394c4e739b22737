package org.limiar.internal.app.workbook.xlsx;

import java.util.List;
import org.limiar.internal.text.Problem;

/**
 * The content of an xlsx file.
 *
 * @param live whether its results are formulas over its inputs
 * @param warnings what its first sheet warns of, including why it is not live
 */
public record ExportedFile(byte[] bytes, boolean live, List<Problem> warnings) {}
