package org.limiar.internal.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.web.edit.Edit;
import org.limiar.internal.app.web.edit.ModelEditor;
import org.limiar.internal.app.web.edit.YamlValues;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.model.SurvivalCurve;
import org.limiar.internal.model.SurvivalFamily;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;
import org.limiar.testing.Project;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Keeps {@code docs/limiar.schema.json} the same as the reader. */
class SchemaTest {
  private static final Path FILE = Project.ROOT.resolve("docs/limiar.schema.json");
  private static final String STRAY = "zzz";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final JsonNode schema = JSON.readTree(Files.readString(FILE));
  private final IdentityHashMap<JsonNode, Set<String>> taken = new IdentityHashMap<>();
  private final Set<String> probed = new HashSet<>();

  SchemaTest() throws IOException {}

  @Test
  void everyExampleIsValidAndAMisspeltKeyIsNot() throws IOException {
    Schema validator =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(schema);
    for (Path model : models()) {
      String json = tree(model).toString();
      assertThat(validator.validate(json, InputFormat.JSON)).as("%s", model).isEmpty();
      assertThat(validator.validate(json.replaceFirst("\"role\"", "\"rôle\""), InputFormat.JSON))
          .hasSize(json.contains("\"role\"") ? 1 : 0);
    }
  }

  /** The reader lists the keys that it takes when it meets one that it does not. */
  @Test
  void theSchemaHasTheKeysThatTheReaderTakes() throws IOException {
    for (Path model : models()) {
      probe(model, List.of(), tree(model), forms(schema));
    }
    Map<String, JsonNode> closed = new TreeMap<>(Map.of("the file", schema));
    schema.get("$defs").properties().forEach(entry -> closed.put(entry.getKey(), entry.getValue()));
    closed.values().removeIf(definition -> !isClosed(definition));
    closed.keySet().removeAll(Set.of("analysis", "curve"));
    closed.forEach(
        (name, definition) ->
            assertThat(taken.getOrDefault(definition, Set.of()))
                .as("the keys of %s that the reader took in some example or test model", name)
                .containsExactlyInAnyOrderElementsOf(keys(definition)));
  }

  @Test
  void aCurveHasTheArgumentsOfEveryFamily() {
    Set<String> keys = new HashSet<>(Set.of("family", "unit", SurvivalCurve.HAZARD_RATIO));
    Stream.of(SurvivalFamily.values()).forEach(form -> keys.addAll(form.arguments()));
    assertThat(keys(schema.at("/$defs/curve"))).isEqualTo(keys);
    assertThat(schema.at("/$defs/curve/properties/family/enum"))
        .map(JsonNode::asText)
        .hasSameElementsAs(Stream.of(SurvivalFamily.values()).map(SurvivalFamily::family).toList());
  }

  @Test
  void anAnalysisHasTheOptionsOfEveryKind() throws IOException {
    JsonNode wanted = JSON.valueToTree(analysis());
    if (System.getenv("LIMIAR_REWRITE") != null) {
      ((ObjectNode) schema.get("$defs")).set("analysis", wanted);
      Files.writeString(FILE, written(schema, "") + "\n");
    }
    assertThat(keys(schema.at("/$defs/analysis")))
        .as("run this test with LIMIAR_REWRITE=1 to write the analyses' options anew")
        .isEqualTo(keys(wanted));
    assertThat(schema.at("/$defs/analysis/properties/analysis"))
        .isEqualTo(wanted.at("/properties/analysis"));
  }

  private static Map<String, Object> analysis() {
    Map<String, List<String>> takers = new LinkedHashMap<>();
    for (Analyses kind : Analyses.values()) {
      ModelFile.options(kind.view().analysis())
          .forEach(o -> takers.computeIfAbsent(o.key(), key -> new ArrayList<>()).add(kind.key()));
    }
    List<String> kinds = Analyses.keys();
    Map<String, Object> properties =
        Json.object(
            "analysis",
                Json.object("description", "Its kind; by default, its name.", "enum", kinds),
            "label", Json.object("description", "Its name in reports."));
    takers.forEach(
        (key, names) ->
            properties.put(
                key,
                Map.of(
                    "description",
                    "An option of "
                        + (names.equals(kinds) ? "every analysis" : String.join(", ", names))
                        + ".")));
    return Json.object(
        "type", List.of("object", "null"), "properties", properties, "additionalProperties", false);
  }

  /** One key of the format a line. */
  private static String written(JsonNode node, String indent) {
    if (!node.isObject()
        || !(indent.isEmpty()
            || node.has("analysis")
            || node.has("properties")
            || (node.size() > 2 && node.elements().next().isObject()))) {
      return node.toString();
    }
    return node.properties().stream()
        .map(
            entry ->
                indent
                    + "  \""
                    + entry.getKey()
                    + "\": "
                    + written(entry.getValue(), indent + "  "))
        .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
  }

  private void probe(Path model, List<String> path, JsonNode value, List<JsonNode> forms)
      throws IOException {
    if (path.equals(List.of("analyses"))) {
      return;
    }
    Map<String, JsonNode> children = new LinkedHashMap<>();
    value.properties().forEach(entry -> children.put(entry.getKey(), entry.getValue()));
    List<JsonNode> fitting =
        forms.stream()
            .filter(form -> isClosed(form) && keys(form).containsAll(children.keySet()))
            .toList();
    String shape =
        fitting.stream().map(System::identityHashCode).toList()
            + " "
            + children.keySet()
            + value.path("as")
            + value.path("method");
    if (value.isObject() && !fitting.isEmpty() && probed.add(shape)) {
      taken
          .computeIfAbsent(fitting.get(0), form -> new HashSet<>())
          .addAll(readersKeys(model, path));
    }
    for (int i = 0; value.isArray() && i < value.size(); i++) {
      children.put(Integer.toString(i), value.get(i));
    }
    for (Map.Entry<String, JsonNode> child : children.entrySet()) {
      List<JsonNode> below =
          forms.stream()
              .map(
                  form ->
                      value.isArray()
                          ? form.path("items")
                          : form.path("properties").has(child.getKey())
                              ? form.get("properties").get(child.getKey())
                              : form.path("additionalProperties"))
              .flatMap(form -> forms(form).stream())
              .toList();
      probe(
          model,
          Stream.concat(path.stream(), Stream.of(child.getKey())).toList(),
          child.getValue(),
          below);
    }
  }

  private static List<String> readersKeys(Path model, List<String> path) throws IOException {
    Edit stray =
        new Edit(
            Edit.Operation.SET,
            Stream.concat(path.stream(), Stream.of(STRAY)).toList(),
            YamlValues.text("1"));
    String text = ModelEditor.apply(new Source("", Files.readString(model)), List.of(stray));
    return catchThrowableOfType(
            ProblemException.class,
            () ->
                ModelReader.read(
                    "", text.getBytes(StandardCharsets.UTF_8), DataFiles.beside(model)))
        .problems()
        .stream()
        .filter(problem -> problem.code().equals("Y112"))
        .map(problem -> ((Message) problem.message()).arguments())
        .flatMap(arguments -> Stream.of(arguments.get(1).toString().split(", ")))
        .toList();
  }

  /** A schema with those that it refers to. */
  private List<JsonNode> forms(JsonNode form) {
    List<JsonNode> all = new ArrayList<>(List.of(form));
    if (form.has("$ref")) {
      all.addAll(forms(schema.at(form.get("$ref").asText().substring(1))));
    }
    form.path("anyOf").forEach(other -> all.addAll(forms(other)));
    return all;
  }

  private static boolean isClosed(JsonNode form) {
    return form.path("additionalProperties").isBoolean();
  }

  private static Set<String> keys(JsonNode form) {
    return form.path("properties").properties().stream()
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static JsonNode tree(Path model) throws IOException {
    return typed(YamlValues.parse(new Source("", Files.readString(model))));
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
            Files.list(Project.ROOT.resolve("limiar-app/src/test/resources/schema"))) {
      return Stream.concat(others, examples).filter(ModelFile::isNamedLikeOne).sorted().toList();
    }
  }
}
