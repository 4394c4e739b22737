package org.limiar.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The message bundles. Each area has its own pair of files, so a command loads only those it uses.
 *
 * <p>The key {@code run.verdict} lives in {@code run_en.properties} and {@code run_pt.properties};
 * the problem {@code M204} and its {@code M204.hint} live in {@code codes-M_en.properties}.
 */
public final class Bundles {
  private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

  private Bundles() {}

  public static boolean has(String key) {
    return load(area(key), Language.EN).containsKey(key);
  }

  /** The entry as written, placeholders included. */
  public static String pattern(String key, Language language) {
    String pattern = load(area(key), language).getProperty(key);
    if (pattern == null) {
      throw new IllegalArgumentException("no message " + key + " in " + language);
    }
    return pattern;
  }

  /** The keys of an area; none if there is no such area. */
  public static Set<String> keys(String area) {
    return load(area, Language.EN).stringPropertyNames();
  }

  private static String area(String key) {
    return Character.isUpperCase(key.charAt(0))
        ? "codes-" + key.charAt(0)
        : key.substring(0, Math.max(0, key.indexOf('.')));
  }

  private static Properties load(String area, Language language) {
    return LOADED.computeIfAbsent(area + "_" + language.code(), Bundles::read);
  }

  private static Properties read(String name) {
    Properties entries = new Properties();
    try (InputStream in =
        Bundles.class.getResourceAsStream("/org/limiar/messages/" + name + ".properties")) {
      if (in != null) {
        entries.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }
}
