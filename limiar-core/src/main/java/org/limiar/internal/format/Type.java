package org.limiar.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a key of the model file holds. */
public sealed interface Type
    permits Type.Scalar, Type.Choice, Type.ListOf, Type.Mapping, Type.Either, Part, Keys {

  /** A single value. */
  enum Scalar implements Type {
    TEXT,
    FLAG,
    /** A number, or arithmetic on numbers. */
    NUMBER,
    FORMULA,
    /** A formula that may also use the outcomes' totals, and strategies' names in quotes. */
    FORMULA_OF_RESULTS,
    /** Formulas joined by words or signs, as in {@code low to high by 5}. */
    FORMULAS
  }

  /** One of these words. */
  record Choice(List<String> words) implements Type {}

  /** A list. A value on its own is a list of one. */
  record ListOf(Type item) implements Type {}

  /**
   * A mapping whose keys the author chooses.
   *
   * @param declares whether the keys give names to new parts, rather than refer to parts
   */
  record Mapping(Type key, Type value, boolean declares) implements Type {}

  /** Any of these types. */
  record Either(List<Type> types) implements Type {}

  static Choice choice(String... words) {
    return new Choice(List.of(words));
  }

  /** The names of these constants, in lower case. */
  static Choice choice(Enum<?>[] constants) {
    List<String> words = new ArrayList<>();
    for (Enum<?> constant : constants) {
      words.add(constant.name().toLowerCase(Locale.ROOT));
    }
    return new Choice(List.copyOf(words));
  }

  static Type listOf(Type item) {
    return new ListOf(item);
  }

  static Mapping mapping(Type key, Type value) {
    return new Mapping(key, value, false);
  }

  static Mapping declaring(Part part, Type value) {
    return new Mapping(part, value, true);
  }

  static Type either(Type... types) {
    return new Either(List.of(types));
  }

  /** A mapping, or only a list of its keys. */
  static Type keysOrMapping(Type key, Type value) {
    return either(mapping(key, value), listOf(key));
  }

  /** A reference to a parameter or to a named formula, both of which an analysis can vary. */
  static Type input() {
    return either(Part.PARAMETER, Part.NAMED_FORMULA);
  }

  /** {@code [low, high]} or {@code ±20%}. */
  static Type range() {
    return listOf(Scalar.FORMULA);
  }
}
