package org.limiar.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;

/** The example of Qdenga by municipality, over invented places. */
final class ManyPlaces {
  private ManyPlaces() {}

  static Path write(int places) throws IOException {
    Path data = Files.createDirectories(Path.of("limiar-bench/target/places-" + places, "data"));
    Random random = new Random(1);
    StringBuilder people = new StringBuilder("Município;População\n");
    StringBuilder cases = new StringBuilder("Município;2022;2023;2024\n");
    for (int place = 0; place < places; place++) {
      String name = (410_001 + place) + " Town " + place;
      people.append(name).append(';').append(100 + random.nextInt(20_000)).append('\n');
      cases.append(name);
      random.ints(3, 10, 9_000).forEach(rate -> cases.append(';').append(rate));
      cases.append('\n');
    }
    Files.writeString(data.resolve("population.csv"), people);
    Files.writeString(data.resolve("incidence.csv"), cases);
    return Files.copy(
        Path.of("examples/qdenga-places/model.yaml"),
        data.resolveSibling("model.yaml"),
        StandardCopyOption.REPLACE_EXISTING);
  }
}
