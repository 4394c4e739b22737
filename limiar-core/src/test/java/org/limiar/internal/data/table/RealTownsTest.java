package org.limiar.internal.data.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.data.labels.PlaceNames;
import org.limiar.testing.Project;
import org.limiar.testing.Tables;

/** Guesses about rows, tried on IBGE's 5,570 municipalities (SIDRA table 6579). */
class RealTownsTest {
  private final DataTable towns;
  private final double[] people;

  RealTownsTest() throws IOException {
    towns = Tables.read(Files.readString(Project.shared("data/population/tabela6579.csv")));
    people = towns.numbers(towns.columns().get(2));
  }

  @Test
  void noTwoTownsOfAStateAreSpellingsOfOneName() {
    assertThat(
            towns.dataRows().stream()
                .map(row -> Place.of(row.text(towns.columns().get(0))))
                .map(place -> place.state() + String.join("", PlaceNames.sounds(place.name()))))
        .hasSize(5570)
        .doesNotHaveDuplicates();
  }

  @Test
  void chanceMakesNoSubtotals() {
    Random random = new Random(1);
    int doubted = 0;
    for (int trial = 0; trial < 1000; trial++) {
      int divisor = (int) Math.pow(10, trial % 5);
      List<double[]> rows =
          random
              .ints(trial < 10 ? 5570 : 4 + random.nextInt(100), 0, people.length)
              .mapToObj(i -> new double[] {Math.floor(people[i] / divisor)})
              .toList();
      Territories.Evidence evidence = GroupSums.find(rows, new double[1]).evidence();
      assertThat(evidence.isSum()).isFalse();
      doubted += evidence == Territories.Evidence.PART ? 0 : 1;
    }
    assertThat(doubted).isZero();
  }

  @Test
  void nestedAreasAreCountedOnce() {
    Random random = new Random(2);
    for (int trial = 0; trial < 24; trial++) {
      List<String> lines = new ArrayList<>();
      long sum = 0;
      for (int area = 0; area < 6; area++) {
        sum += area(lines, 1 + trial % 4, trial % 3 == 0 ? 500 : 1, random);
      }
      if (trial % 4 == 3) {
        lines.add("Ignorado;7");
        sum += 7;
      }
      if (trial >= 12) {
        Collections.reverse(lines);
      }
      DataTable table = Tables.read("Local;n\n" + String.join("\n", lines));
      assertThat(DataRow.sum(table.dataRows(), table.valueColumns())).isEqualTo((double) sum);
    }
  }

  /** Areas are named after towns, as micro-regions are. */
  private long area(List<String> lines, int depth, int divisor, Random random) {
    int town = random.nextInt(people.length);
    int at = lines.size();
    long sum = depth == 0 ? (long) people[town] / divisor : 0;
    for (int left = depth == 0 ? 0 : 1 + random.nextInt(4); left > 0; left--) {
      sum += area(lines, depth - 1, divisor, random);
    }
    lines.add(at, towns.dataRows().get(town).text(towns.columns().get(0)) + ";" + sum);
    return sum;
  }
}
