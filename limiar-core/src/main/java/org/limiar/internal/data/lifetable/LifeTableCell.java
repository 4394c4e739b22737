package org.limiar.internal.data.lifetable;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;

/**
 * A cell of a life table, with what its row and column say it is. Publishers put measure, year and
 * sex in either. What neither gives is empty.
 */
record LifeTableCell(DataRow row, DataColumn column, Measure measure, String year, String sex) {
  /** The columns of a life table that give a model's values. */
  enum Measure {
    /** The probability of dying within the band. */
    NQX("n?q\\(?x(,n)?\\)?(\\W.*)?"),
    /** The annual death rate. */
    NMX("n?m\\(?x(,n)?\\)?(\\W.*)?"),
    EX("e\\(?x\\)?(\\W.*)?"),
    /** The probability of dying within a year, at any age of the band. */
    ANNUAL("(?!)"),
    OTHER("(?!)");

    private final Pattern heading;

    Measure(String heading) {
      this.heading = Pattern.compile(heading);
    }
  }

  /** The measure, year and sex that some headings or cells name. */
  record Labels(Measure measure, String year, String sex) {
    private static final Pattern YEARS = Pattern.compile("(1[6-9]|2[01])\\d\\d(-\\d{4})?");

    static Labels of(List<String> texts) {
      List<String> keys = texts.stream().map(LabelText::key).toList();
      Measure measure =
          Stream.of(Measure.values())
              .filter(each -> keys.stream().anyMatch(each.heading.asMatchPredicate()))
              .findFirst()
              .orElse(Measure.OTHER);
      Stream<String> years = keys.stream().filter(YEARS.asMatchPredicate());
      Stream<String> sexes = keys.stream().map(LifeTableCell::sex).filter(sex -> !sex.isEmpty());
      return new Labels(measure, years.findFirst().orElse(""), sexes.findFirst().orElse(""));
    }
  }

  static LifeTableCell of(
      DataRow row, Labels ofRow, DataColumn column, Labels ofColumn, Measure otherwise) {
    Measure said = ofColumn.measure != Measure.OTHER ? ofColumn.measure : ofRow.measure;
    boolean open = said == Measure.OTHER || (otherwise != Measure.OTHER && said == Measure.NQX);
    String year = ofColumn.year.isEmpty() ? ofRow.year : ofColumn.year;
    String sex = ofColumn.sex.isEmpty() ? ofRow.sex : ofColumn.sex;
    return new LifeTableCell(row, column, open ? otherwise : said, year, sex);
  }

  /** {@code both}, {@code male} or {@code female}; empty if the word is none of them. */
  static String sex(String word) {
    return switch (LabelText.key(word)) {
      case "both", "bothsexes", "btsx", "total", "ambos", "ambosossexos" -> "both";
      case "male", "males", "men", "mle", "homens", "masculino" -> "male";
      case "female", "females", "women", "fmle", "mulheres", "feminino" -> "female";
      default -> "";
    };
  }

  /** NaN if the cell holds no number. */
  double number() {
    return row.cell(column).number();
  }
}
