package org.limiar.internal.app.web;

import static org.limiar.internal.format.Type.Scalar.ANY_NAME;
import static org.limiar.internal.format.Type.Scalar.DISTRIBUTION;
import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.FORMULA_OF_RESULTS;
import static org.limiar.internal.format.Type.Scalar.TEXT;
import static org.limiar.internal.format.Type.choice;
import static org.limiar.internal.format.Type.either;
import static org.limiar.internal.format.Type.mapping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.internal.app.catalog.ModelFormat;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.format.Key;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.text.Language;

/** Writes the format of a model file as a JSON Schema. */
final class JsonSchema {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

  private final Language language;
  private final boolean annotated;
  private final Map<Type, String> names = new HashMap<>();
  private final Map<String, Object> definitions = new TreeMap<>();

  private JsonSchema(Language language, boolean annotated) {
    this.language = language;
    this.annotated = annotated;
  }

  /** For editors and validators: in English, with standard keywords only. */
  static Map<String, Object> standard() {
    return new JsonSchema(Language.EN, false).file();
  }

  /**
   * For the workbench, which also learns what a name refers to ({@code part}), what a mapping's
   * keys give names to ({@code declares}), which parts formulas use ({@code inFormulas}), and which
   * key a bare value stands for ({@code implied}).
   */
  static Map<String, Object> annotated(Language language) {
    return new JsonSchema(language, true).file();
  }

  private Map<String, Object> file() {
    Map<String, Object> schema = Json.object("$schema", DIALECT, "title", "A Limiar model file");
    schema.putAll(object(ModelFormat.FORMAT.file()));
    schema.put("$defs", definitions);
    if (annotated) {
      schema.put("inFormulas", Stream.of(Part.values()).filter(Part::isInFormulas).toList());
    }
    return schema;
  }

  private Map<String, Object> of(Type type) {
    if (type instanceof Type.Scalar scalar) {
      return defined(type, scalar.name().toLowerCase(Locale.ROOT), () -> scalar(scalar));
    } else if (type instanceof Part part) {
      return annotated ? Json.object("part", part) : of(TEXT);
    } else if (type instanceof Type.Choice choice) {
      return choice(choice);
    } else if (type instanceof Type.ListOf list) {
      String item = list.item() instanceof Keys keys ? keys.name() : "formula";
      return list.nests() ? defined(type, item + "_by_stratum", () -> list(list)) : list(list);
    } else if (type instanceof Type.Mapping mapping) {
      return mapping(mapping);
    } else if (type instanceof Type.Either either) {
      return either(either);
    } else if (type instanceof Keys keys) {
      return defined(type, keys.name(), () -> objectOrImplied(keys));
    }
    Type declared = ModelFormat.FORMAT.resolved(type);
    return declared instanceof Type.Either either
        ? anyOf(either.types().stream().map(kind -> object((Keys) kind)).toList())
        : of(declared);
  }

  /** A reference to the type's definition, which is written once and may refer to itself. */
  private Map<String, Object> defined(Type type, String name, Supplier<Object> definition) {
    if (!names.containsKey(type)) {
      String free = name;
      for (int n = 2; names.containsValue(free); n++) {
        free = name + "_" + n;
      }
      names.put(type, free);
      definitions.put(free, definition.get());
    }
    return Json.object("$ref", "#/$defs/" + names.get(type));
  }

  /** Limiar reads every value as text, whatever type YAML gives it. */
  private static Map<String, Object> scalar(Type.Scalar scalar) {
    return switch (scalar) {
      case FLAG -> anyOf(Json.object("type", "boolean"), inAnyCase(List.of("true", "false")));
      case TEXT, ANY_NAME, HEADING ->
          Json.object("type", List.of("string", "number", "boolean", "null"));
      case NUMBER, FORMULA, DISTRIBUTION, FORMULA_OF_RESULTS ->
          Json.object("type", List.of("string", "number", "null"));
    };
  }

  private static Map<String, Object> choice(Type.Choice choice) {
    Map<String, Object> listed = Json.object("enum", choice.words());
    if (!choice.usual().isEmpty()) {
      listed.put("default", choice.usual());
    }
    return anyOf(listed, inAnyCase(choice.words()));
  }

  /** A schema's patterns have no flag for this. */
  private static Map<String, Object> inAnyCase(List<String> words) {
    Matcher letters = Pattern.compile("[a-z]").matcher(String.join("|", words));
    String pattern =
        letters.replaceAll(c -> "[" + c.group() + c.group().toUpperCase(Locale.ROOT) + "]");
    return Json.object("type", "string", "pattern", "^(" + pattern + ")$");
  }

  /** One mapping may hold both the author's keys and fixed ones, as a {@code set} does. */
  private Map<String, Object> either(Type.Either either) {
    List<Type> types = either.types();
    if (types.size() == 2
        && types.get(0) instanceof Type.Mapping open
        && types.get(1) instanceof Keys fixed) {
      return defined(either, fixed.name(), () -> mixed(open, fixed, either));
    }
    // A heading is only another meaning of what the other types allow.
    return anyOf(types.stream().filter(type -> type != Type.Scalar.HEADING).map(this::of).toList());
  }

  private Map<String, Object> mixed(Type.Mapping open, Keys fixed, Type both) {
    Map<String, Object> schema = mapping(open);
    schema.put("properties", properties(fixed, both));
    return schema;
  }

  private Map<String, Object> list(Type.ListOf list) {
    Map<String, Object> lone = of(list.item());
    Map<String, Object> item = list.nests() ? of(list) : lone;
    return anyOf(lone, Json.object("type", List.of("array", "null"), "items", item));
  }

  private Map<String, Object> mapping(Type.Mapping mapping) {
    Map<String, Object> schema =
        Json.object("type", List.of("object", "null"), "additionalProperties", of(mapping.value()));
    if (annotated && mapping.declares()) {
      schema.put("declares", mapping.key());
    } else if (annotated) {
      schema.put("propertyNames", of(mapping.key()));
    }
    return schema;
  }

  private Map<String, Object> properties(Keys keys, Type holder) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (String name : keys.names()) {
      Map<String, Object> property = Json.object("description", keys.get(name).help().in(language));
      property.putAll(of(holder.under(name)));
      properties.put(name, property);
    }
    return properties;
  }

  private Map<String, Object> objectOrImplied(Keys keys) {
    String implied = keys.implied();
    return implied.isEmpty() ? object(keys) : anyOf(of(keys.get(implied).type()), object(keys));
  }

  private Map<String, Object> object(Keys keys) {
    List<String> required = keys.all().stream().filter(Key::required).map(Key::name).toList();
    Map<String, Object> schema =
        required.isEmpty()
            ? Json.object("type", List.of("object", "null"))
            : Json.object("type", "object", "required", required);
    schema.putAll(Json.object("properties", properties(keys, keys), "additionalProperties", false));
    if (annotated && !keys.implied().isEmpty()) {
      schema.put("implied", keys.implied());
    }
    return schema;
  }

  private static Map<String, Object> anyOf(Map<String, Object> one, Map<String, Object> other) {
    return anyOf(List.of(one, other));
  }

  private static Map<String, Object> anyOf(List<Map<String, Object>> schemas) {
    List<Map<String, Object>> distinct = schemas.stream().distinct().toList();
    return distinct.size() == 1 ? distinct.get(0) : Json.object("anyOf", distinct);
  }
}
