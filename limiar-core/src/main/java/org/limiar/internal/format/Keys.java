package org.limiar.internal.format;

import java.util.ArrayList;
import java.util.List;

/**
 * A mapping whose keys the format fixes, in the order in which an error lists them. The help of
 * each is the message {@code format.NAME.KEY}.
 *
 * @param implied the key that a bare value stands for, as {@code price: 5} stands for {@code price:
 *     {value: 5}}; empty if there is none
 */
public record Keys(String name, List<Key> all, String implied) implements Type {
  public static Keys of(String name) {
    return new Keys(name, List.of(), "");
  }

  public Keys key(String key, Type type) {
    return with(new Key(key, type, false, "format." + name));
  }

  public Keys required(String key, Type type) {
    return with(new Key(key, type, true, "format." + name));
  }

  public Keys implying(String key) {
    return new Keys(name, all, key);
  }

  public Keys with(Key key) {
    return with(List.of(key));
  }

  /** A key that both have may hold what either allows. */
  public Keys with(Keys others) {
    return with(others.all);
  }

  private Keys with(List<Key> more) {
    List<Key> keys = new ArrayList<>(all);
    keys.addAll(more);
    return new Keys(name, List.copyOf(keys), implied);
  }

  /** These of its keys, in this order. */
  public Keys only(String... names) {
    List<Key> keys = new ArrayList<>();
    for (String key : names) {
      keys.add(get(key));
    }
    return new Keys(name, List.copyOf(keys), "");
  }

  public Key get(String key) {
    for (Key found : all) {
      if (found.name().equals(key)) {
        return found;
      }
    }
    throw new IllegalArgumentException(name + " has no key " + key);
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Key key : all) {
      if (!names.contains(key.name())) {
        names.add(key.name());
      }
    }
    return names;
  }
}
