package org.limiar.internal.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.model.JointDistribution;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.testing.Models;

/** Expected values are the files' own numbers. */
class FileOfDrawsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeDraws() throws IOException {
    Files.writeString(folder.resolve("d.csv"), "b,beta[1],beta[11],\"p[1,2]\"\n1,2,3,4\n5,6,7,8\n");
  }

  private Model read(String group) {
    String yaml =
        """
        format: 1
        outcomes: {cost: {role: cost}}
        strategies: {A: {}}
        totals: {cost: a + 10 * b}
        joint: {g: {%s}}
        """
            .formatted(group);
    return ModelReader.read(
        "model.yaml",
        yaml.getBytes(StandardCharsets.UTF_8),
        DataFiles.beside(folder.resolve("model.yaml")));
  }

  private static double[] draws(Model model, String name) {
    Parameter parameter = (Parameter) model.definitions().get(name).orElseThrow();
    return ((JointDistribution.Rows) parameter.distribution().joint()).values();
  }

  @Test
  void aParameterReadsTheColumnOfItsHeading() {
    Model model = read("file: d.csv, parameters: {a: 'p[1,2]', b: 'beta[1]'}");
    assertThat(draws(model, "a")).containsExactly(4, 8);
    assertThat(draws(model, "b")).containsExactly(2, 6);
    assertThat(Models.run(model).totals(0)).containsExactly(6 + 10 * 4);
  }

  @Test
  void aListMayMixNamesAndHeadings() {
    Model model = read("file: d.csv, parameters: [b, {a: 'beta[11]'}]");
    assertThat(draws(model, "a")).containsExactly(3, 7);
    assertThat(draws(model, "b")).containsExactly(1, 5);
  }

  @Test
  void twoParametersInOneColumnGetAWarning() {
    Model model = read("file: d.csv, parameters: {a: 'beta[1]', b: 'beta[1]'}");
    assertThat(model.origin().warnings()).singleElement().asString().contains("U153");
  }

  private Model coda(String index, String chain) throws IOException {
    Files.writeString(folder.resolve("index.txt"), index.replace(" / ", "\r\n"));
    Files.writeString(folder.resolve("1.txt"), chain.replace(" / ", "\r\n") + "\r\n\r\n");
    Files.writeString(folder.resolve("2.txt"), "1  5\n2  6\n1  7\n2  8\n1  0\n2  0\n");
    return read("file: index.txt, chains: [1.txt, 2.txt], parameters: [b, {a: 'p[1, 2]'}]");
  }

  @Test
  void codaChainsArePooledWithTheirIterationsPaired() throws IOException {
    Model model =
        coda(
            "p[1,2]\t1\t2 / b 3 4 / B 5 6",
            "501\t1.0E-4 / 502\t-2.5 / 501\t3 / 502\t4e+02 / 501\tNA / 502\t9");
    assertThat(draws(model, "a")).containsExactly(1e-4, -2.5, 5, 6);
    assertThat(draws(model, "b")).containsExactly(3, 400, 7, 8);
    assertThat(model.origin().dataFiles()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 0.5 / 2 0.7 | 1 1 | U154
          b 1 2 / b 3 4 | 1 1 | U154
          b 1 1 / p[1,2] 2 2 | 1 1 / 1 NA | U155
          B 1 1 / p[1,2] 2 2 | 1 1 / 1 2 | U156
          b 1 2 / p[1,2] 3 999999999 | 1 1 / 2 1 / 1 2 | U157
          b 1 2 / p[1,2] 3 4 | 1 1 / 2 1 / 2 2 / 3 2 | U158
          b 1 3 / p[1,2] 4 6 | 1 1 / 2 1 / 1 2 / 2 2 / 1 3 / 2 3 | U159
          """)
  void refusesCodaFilesThatDoNotFit(String index, String chain, String code) {
    assertThatThrownBy(() -> coda(index, chain)).hasMessageContaining(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          correlation: 0.5, parameters: {a: x, b: y} | U150
          file: d.csv, parameters: [b, 'beta[1]'] | U151
          file: d.csv, parameters: {a: [x], b: b} | U152
          file: d.csv, parameters: {a: , b: b} | U152
          file: d.csv, parameters: {a: 'beta[2]', b: b} | D201
          file: d.csv, parameters: {'a b': b} | M104
          """)
  void refuses(String group, String code) {
    assertThat(Models.errors(() -> read(group))).anyMatch(p -> p.code().toString().equals(code));
  }
}
