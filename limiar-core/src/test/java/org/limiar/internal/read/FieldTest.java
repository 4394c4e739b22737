package org.limiar.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Type;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;
import org.limiar.internal.yaml.YamlParser;

class FieldTest {
  @Test
  void aReaderMayAskOnlyForDeclaredKeysAtAnyDepth() {
    Keys item = Keys.of("item").key("size", Type.choice("small", "large"));
    Problems problems = new Problems();
    Yaml yaml = YamlParser.parse(new Source("", "items: [{size: Large}]"), problems);
    Field file =
        new Field(new ReadContext(problems), "", Position.NOWHERE, yaml)
            .allow(Keys.of("file").key("items", Type.listOf(item)));
    Field first = file.get("items").list().get(0);

    assertThat(first.get("size").choice()).isEqualTo("large");
    assertThatThrownBy(() -> file.has("item")).hasMessageContaining("item is not declared");
    assertThatThrownBy(() -> first.get("colour")).hasMessageContaining("colour is not declared");
  }
}
