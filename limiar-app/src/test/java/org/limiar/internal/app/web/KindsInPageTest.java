package org.limiar.internal.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.analysis.budget.BudgetView;
import org.limiar.internal.model.Structure;
import org.limiar.internal.structure.StructureKind;
import org.limiar.testing.Project;

class KindsInPageTest {
  @Test
  void theBudgetStartsForTheKindsThatCountAWholePopulation() throws IOException {
    List<String> given = BudgetView.VIEW.startsGiven();
    Set<StructureKind> seen = EnumSet.noneOf(StructureKind.class);
    try (Stream<Path> examples = Files.walk(Project.example(""));
        Stream<Path> others =
            Files.list(Project.ROOT.resolve("limiar-app/src/test/resources/format/sound"))) {
      for (Path file : Stream.concat(examples, others).filter(ModelFile::isNamedLikeOne).toList()) {
        Structure structure = ModelFile.open(file).model().structure();
        StructureKind kind = StructureKind.of(structure);
        seen.add(kind);
        assertThat(given.contains(kind.key())).as("%s", file).isEqualTo(!structure.perPerson());
      }
    }
    assertThat(seen).contains(StructureKind.values());
  }
}
