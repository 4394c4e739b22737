package org.limiar.testing;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.data.table.DataCell;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.ReadContext;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;
import org.limiar.internal.yaml.YamlParser;

/** Reads small tables for tests. */
public final class Tables {
  private Tables() {}

  public static DataTable read(String text) {
    return read(text, TableOptions.DETECT);
  }

  public static DataTable read(String text, TableOptions options) {
    return read(text.getBytes(StandardCharsets.UTF_8), options);
  }

  public static DataTable read(byte[] bytes, TableOptions options) {
    return TableReader.read("table", bytes, options, Position.NOWHERE);
  }

  /** The value columns, then each row but the Total: {@code a,b | X 1 2.5 | Y 0 NA}. */
  public static String summary(DataTable table) {
    List<DataColumn> columns = table.valueColumns();
    StringBuilder text =
        new StringBuilder(columns.stream().map(DataColumn::label).collect(Collectors.joining(",")));
    for (DataRow row : table.rows()) {
      text.append(" | ").append(row.label());
      for (DataColumn column : columns) {
        DataCell cell = row.cell(column);
        text.append(' ')
            .append(
                cell.isNumber()
                    ? BigDecimal.valueOf(cell.number()).stripTrailingZeros().toPlainString()
                    : cell.isMissing() ? "NA" : "?");
      }
    }
    return text.toString();
  }

  /** The first error as {@code CODE@line}. */
  public static String error(Runnable step) {
    Problem problem = Models.errors(step).get(0);
    return problem.code() + "@" + problem.position().line();
  }

  /** One option, with the key that a model file gives it. */
  public static TableOptions option(String key, Object value) {
    Problems problems = new Problems();
    Yaml yaml = YamlParser.parse(new Source("", key + ": " + value), problems);
    TableOptions options =
        TableOptions.of(new Field(new ReadContext(problems), "", Position.NOWHERE, yaml));
    problems.throwIfErrors();
    return options;
  }

  /** A model whose table {@code t} has these keys, and whose formula {@code x} may use it. */
  public static Model model(String keys, String formula, int priceYear, DataFiles files) {
    String yaml =
        """
        format: 1
        price_year: %d
        tables:
          t: {%s}
        formulas:
          x: '%s'
        outcomes: {cost: {role: cost}, qaly: {role: effect}}
        strategies: {A: {}}
        totals: {cost: x, qaly: 1}
        """
            .formatted(priceYear, keys, formula);
    return ModelReader.read("model.yaml", yaml.getBytes(StandardCharsets.UTF_8), files);
  }

  public static double value(Definitions definitions, String formula) {
    return Inputs.value(definitions, Formula.parse(formula, Position.NOWHERE));
  }
}
