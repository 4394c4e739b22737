package org.limiar.internal.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.app.render.JsonWriter;
import org.limiar.internal.app.web.edit.YamlValues;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.format.Key;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Type;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.text.Bundles;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;
import org.limiar.testing.Project;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Keeps {@code docs/limiar.schema.json} the same as the declaration of the format. */
class SchemaTest {
  private static final Path FILE = Project.ROOT.resolve("docs/limiar.schema.json");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final JsonNode schema = JSON.readTree(JsonWriter.compact(JsonSchema.standard()));
  private final Schema validator =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(schema);

  SchemaTest() throws IOException {}

  @Test
  void theFileIsTheGeneratedSchema() throws IOException {
    String text = written(schema, "", true) + "\n";
    if (System.getenv("LIMIAR_REWRITE") != null) {
      Files.writeString(FILE, text);
    }
    assertThat(Files.readString(FILE).lines())
        .as("%s is stale: run this test with LIMIAR_REWRITE=1 to write it anew", FILE)
        .containsExactlyElementsOf(text.lines().toList());
  }

  @Test
  void everyExampleIsValidAndAMisspeltKeyIsNot() throws IOException {
    for (Path model : models()) {
      String json = json(Files.readString(model));
      assertThat(validator.validate(json, InputFormat.JSON)).as("%s", model).isEmpty();
      assertThat(validator.validate(json.replaceFirst("\"role\"", "\"rôle\""), InputFormat.JSON))
          .hasSize(json.contains("\"role\"") ? 1 : 0);
    }
  }

  @Test
  void whatTheReaderToleratesIsValid() {
    String text =
        """
        format: 1.0
        title:
        thresholds:
        outcomes: {cost: {role: COST, label: 2024}, count: }
        parameters: {a: {value: 1, assumed: True}, b: 0.3, c: 0.7}
        strategies: {Only: }
        scenarios: {Both: {set: {a: 2, joint: {shares: {dirichlet: {b: 1, c: 2}}}}}}
        transmission:
          unit: Day
          horizon: 1 week
          compartments: {S: 1}
          flows: {from: S, per_capita: a}
          events:
        analyses: {run: , sweep: {vary: {a: [1, 2]}, show: {cost: }}}
        """;
    DataFiles files = DataFiles.beside(FILE);
    Analyses.checked(
        new ModelFile(ModelReader.read("", text.getBytes(StandardCharsets.UTF_8), files), files));
    assertThat(validator.validate(json(text), InputFormat.JSON)).isEmpty();
    assertThat(validator.validate(json(text.replace("Day", "Daily")), InputFormat.JSON))
        .isNotEmpty();
  }

  /** Writing the schema fails for a key that has no help. */
  @Test
  void allHelpIsSomeKeysHelp() {
    String written = JsonWriter.compact(JsonSchema.annotated(Language.PT));
    assertThat(Bundles.keys("format"))
        .isNotEmpty()
        .allSatisfy(key -> assertThat(written).contains(Bundles.pattern(key, Language.PT)));
  }

  @Test
  void theCoreDoesNotBorrowHelpFromTheCommandLine() {
    Key key = Keys.of("nowhere").key("threads", Type.Scalar.NUMBER).get("threads");
    assertThat(Bundles.has("cli.option.threads")).isTrue();
    assertThat(key.help().key()).isEqualTo("format.threads");
  }

  /** One key of the format a line. */
  private static String written(JsonNode node, String indent, boolean expanded) {
    if (!expanded && node.findValue("properties") == null) {
      return node.toString();
    }
    String inner = indent + "  ";
    StringJoiner lines = new StringJoiner(",\n" + inner, "\n" + inner, "\n" + indent);
    if (node.isArray()) {
      node.forEach(item -> lines.add(written(item, inner, false)));
      return "[" + lines + "]";
    }
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      lines.add(
          "\""
              + entry.getKey()
              + "\": "
              + written(entry.getValue(), inner, entry.getKey().equals("properties")));
    }
    return "{" + lines + "}";
  }

  private static String json(String yaml) {
    return typed(YamlValues.parse(new Source("", yaml))).toString();
  }

  /** With the types that YAML gives to scalars. */
  private static JsonNode typed(Yaml value) {
    if (value instanceof Yaml.Mapping mapping) {
      ObjectNode object = JSON.createObjectNode();
      mapping.entries().forEach(entry -> object.set(entry.key(), typed(entry.value())));
      return object;
    }
    if (value instanceof Yaml.Sequence list) {
      return JSON.createArrayNode().addAll(list.items().stream().map(SchemaTest::typed).toList());
    }
    String text = ((Yaml.Scalar) value).text();
    boolean hasType = text.matches("|true|false|-?[0-9.]+");
    return JSON.valueToTree(
        hasType ? new Load(LoadSettings.builder().build()).loadFromString(text) : text);
  }

  /** The examples, and models that use the keys which no example does. */
  private static List<Path> models() throws IOException {
    try (Stream<Path> examples = Files.walk(Project.example(""));
        Stream<Path> others =
            Files.walk(Project.ROOT.resolve("limiar-app/src/test/resources/format"))) {
      return Stream.concat(others, examples).filter(ModelFile::isNamedLikeOne).sorted().toList();
    }
  }
}
