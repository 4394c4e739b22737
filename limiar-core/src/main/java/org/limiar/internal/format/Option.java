package org.limiar.internal.format;

/**
 * Something that an analysis can be told: the key {@code drop_impossible} in a model file is the
 * flag {@code --drop-impossible}. Its help is the message {@code KIND.option.KEY}.
 *
 * @param placeholder what help shows for its value
 */
public record Option(String key, Shape shape, String placeholder, Type type) {
  /** How it is given on the command line. A value in brackets or braces is read as YAML. */
  public enum Shape {
    /** True if present. */
    FLAG,
    VALUE,
    /** Repeated, to make a list. */
    LIST,
    /** Repeated as {@code name=value}, to make a mapping. */
    NAMED
  }

  public static Option flag(String key) {
    return new Option(key, Shape.FLAG, "", Type.Scalar.FLAG);
  }

  /** A flag of a command, which no model file holds. */
  public static Option value(String key, String placeholder) {
    return value(key, placeholder, Type.Scalar.TEXT);
  }

  public static Option value(String key, String placeholder, Type type) {
    return new Option(key, Shape.VALUE, placeholder, type);
  }

  public static Option list(String key, String placeholder, Type item) {
    return new Option(key, Shape.LIST, placeholder, Type.listOf(item));
  }

  public static Option named(String key, String placeholder, Type type) {
    return new Option(key, Shape.NAMED, placeholder, type);
  }

  /** Whether a name may come without its value, as the placeholder {@code NAME[=VALUE]} shows. */
  public boolean takesBareNames() {
    return placeholder.contains("[=");
  }

  public String flagName() {
    return "--" + key.replace('_', '-');
  }
}
