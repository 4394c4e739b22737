package org.limiar.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.testing.Models;

/** Input on which the YAML library throws an exception of the JDK, or one that names no place. */
class YamlLibraryErrorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "title: \"\\UFFFFFFFF\"",
        "title: \"\\U00110000\"",
        "title: \"\\x",
        "title: \"\\",
        "title: !%zz a",
        "title: !%C3 a",
        "%YAML 99999999999.1\n---\ntitle: a",
        "%YAML 2.0\n---\ntitle: a"
      })
  void namesTheLine(String slip) {
    assertThat(Models.codes("# A model\n" + slip)).singleElement().asString().matches("Y101@[23]");
  }
}
