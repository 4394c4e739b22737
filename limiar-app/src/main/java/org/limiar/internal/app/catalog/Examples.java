package org.limiar.internal.app.catalog;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.text.DecodedText;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;

/** The examples that the jar carries. */
public final class Examples {
  public static final String MODEL = "model.yaml";

  /** By example, then by file. */
  private static final Map<String, Map<String, byte[]>> ALL = load();

  private Examples() {}

  public static List<String> names() {
    return List.copyOf(ALL.keySet());
  }

  /** The files by their paths within the example. */
  public static Map<String, byte[]> files(String name, Position askedAt) {
    Map<String, byte[]> files = ALL.get(name);
    if (files == null) {
      throw CommandCodes.UNKNOWN_EXAMPLE
          .error(askedAt, name, String.join(", ", names()))
          .suggesting(name, names())
          .exception();
    }
    return Collections.unmodifiableMap(files);
  }

  /** The model's title. */
  public static String title(String name, Language language) {
    byte[] model = files(name, Position.NOWHERE).getOrDefault(MODEL, new byte[0]);
    return ModelReader.title(DecodedText.of(model).text(), language);
  }

  private static Map<String, Map<String, byte[]>> load() {
    try {
      URI uri = Objects.requireNonNull(Examples.class.getResource("/org/limiar/examples")).toURI();
      try (FileSystem jar =
          uri.getScheme().equals("jar") ? FileSystems.newFileSystem(uri, Map.of()) : null) {
        return load(jar == null ? Path.of(uri) : jar.getPath("/org/limiar/examples"));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the jar's own examples cannot be read", e);
    }
  }

  private static Map<String, Map<String, byte[]>> load(Path root) throws IOException {
    Map<String, Map<String, byte[]>> all = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        Path within = root.relativize(file);
        if (within.getNameCount() > 1) {
          all.computeIfAbsent(within.getName(0).toString(), name -> new TreeMap<>())
              .put(within.subpath(1, within.getNameCount()).toString(), Files.readAllBytes(file));
        }
      }
    }
    return all;
  }
}
