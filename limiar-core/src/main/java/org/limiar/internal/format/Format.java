package org.limiar.internal.format;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The whole declaration of a model file.
 *
 * @param named what each {@link Type.Named} stands for
 */
public record Format(Keys file, Map<String, Type> named) {
  /** The type, with the declarations in place of the names among its forms. */
  public Type resolved(Type type) {
    if (type instanceof Type.Either either) {
      return new Type.Either(either.types().stream().map(this::resolved).toList());
    }
    return type instanceof Type.Named own ? Objects.requireNonNull(named.get(own.name())) : type;
  }

  /** What a file may hold at a path, whose steps are keys, or places in a list from 0. */
  public Type at(List<String> path) {
    Type type = file;
    for (String step : path) {
      Type held = type.under(step);
      type = resolved(step.matches("\\d+") ? Type.either(held, type.items()) : held);
    }
    return type;
  }
}
