package org.limiar.internal.data.lifetable;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.limiar.internal.data.lookup.FileTable;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.FileKeys;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.code.DataCodes;

/** One of IBGE's complete life tables for Brazil, whose figures come with Limiar. */
public record BuiltInLifeTable(String year, String sex) {
  private static final List<BuiltInLifeTable> ALL =
      List.of(
          new BuiltInLifeTable("2010", "both"),
          new BuiltInLifeTable("2011", "both"),
          new BuiltInLifeTable("2018", "female"),
          new BuiltInLifeTable("2018", "male"),
          new BuiltInLifeTable("2024", "both"));

  /** The table that an entry with {@link FileKeys#BUILT_IN_TABLE} describes. */
  public static FileTable read(Field entry) {
    int errors = entry.problems().errors();
    entry.allow(FileKeys.BUILT_IN_TABLE);
    entry.need(FileKeys.BUILT_IN).choice();
    String use = entry.need("as").oneOf(FileKeys.LIFE_USES.words());
    if (entry.problems().errors() > errors) {
      entry.problems().throwIfErrors();
    }
    DataTable table = chosen(entry).figures(entry);
    entry.reading().used(table.fingerprint());
    String last = table.rows().get(table.rows().size() - 1).label();
    return new LifeTables(entry.without("year").without("sex"), table, table.rows())
        .build(use)
        .describedAs(
            Message.of(
                "data.built_in",
                Message.of("data.life_table." + use),
                table.file(),
                last.replace("+", "")));
  }

  /** The year has no default, so that adding a newer table changes no model's results. */
  private static BuiltInLifeTable chosen(Field entry) {
    Field year = entry.get("year");
    Field sex = entry.get("sex");
    List<String> all = ALL.stream().map(BuiltInLifeTable::keys).toList();
    if (!year.isPresent()) {
      throw DataCodes.LIFE_TABLE_NEEDS_YEAR.exception(entry.position(), String.join("; ", all));
    }
    String written = sex.isPresent() ? sex.name() : "both";
    BuiltInLifeTable wanted = new BuiltInLifeTable(year.name(), LifeTableCell.sex(written));
    if (!ALL.contains(wanted)) {
      boolean hasYear = ALL.stream().anyMatch(table -> table.year.equals(wanted.year));
      throw DataCodes.NOT_BUILT_IN.exception(
          hasYear && sex.isPresent() ? sex.valueAt() : year.valueAt(),
          new BuiltInLifeTable(wanted.year, written).keys(),
          String.join("; ", all));
    }
    return wanted;
  }

  private String keys() {
    return "`year: " + year + ", sex: " + sex + "`";
  }

  /** The publication's own title, which a reader of a report can search for. */
  private String citation() {
    String who =
        switch (sex) {
          case "male" -> "Homens";
          case "female" -> "Mulheres";
          default -> "Ambos os Sexos";
        };
    return "IBGE, Tábua Completa de Mortalidade, Brasil, " + who + ", " + year;
  }

  private DataTable figures(Field entry) {
    String name = "/org/limiar/lifetables/ibge-" + year + "-" + sex + ".csv";
    try (InputStream in = BuiltInLifeTable.class.getResourceAsStream(name)) {
      byte[] bytes = Objects.requireNonNull(in, name).readAllBytes();
      return TableReader.read(citation(), bytes, TableOptions.DETECT, entry.position());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
