package org.limiar.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.model.Model;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.testing.Models;
import org.limiar.testing.Project;

/**
 * The files of {@code ../shared/models} must run unchanged. Each has an example that adds to it,
 * and other tests hold that example to its published figures.
 */
class SharedModelsTest {
  @ParameterizedTest
  @ValueSource(strings = {"bcg", "dengue", "hip", "migraine", "qdenga"})
  void givesTheTotalsOfItsExample(String name) {
    Path file = Project.shared("models/" + name + ".yaml");
    Model model = ModelReader.read(file, DataFiles.NONE);
    BaseCase shared = Models.run(model);
    BaseCase example = Models.run(Models.example(name));
    assertThat(model.strategies()).hasSizeGreaterThan(1);
    for (int s = 0; s < model.strategies().size(); s++) {
      for (int o = 0; o < model.outcomes().size(); o++) {
        assertThat(shared.totals(s)[o]).isCloseTo(example.totals(s)[o], withinPercentage(1e-10));
      }
    }
  }
}
