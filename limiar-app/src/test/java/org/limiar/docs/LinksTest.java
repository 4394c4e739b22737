package org.limiar.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Project;

/** Every relative link in the Markdown files leads to a file, and to a heading if it names one. */
class LinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkResolves() throws IOException {
    List<Path> pages = new ArrayList<>(pagesIn(Project.ROOT, 2));
    pages.addAll(pagesIn(Project.ROOT.resolve("docs"), Integer.MAX_VALUE));
    pages.addAll(pagesIn(Project.ROOT.resolve("examples"), Integer.MAX_VALUE));
    assertThat(pages).contains(Project.ROOT.resolve("docs/README.md"));
    List<String> broken = new ArrayList<>();
    for (Path page : Set.copyOf(pages)) {
      brokenLinks(page).forEach(link -> broken.add(Project.ROOT.relativize(page) + ": " + link));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # The `run` command, again
            [a](#the-run-command-again) [b](page.md#comment) [c](gone.md) [d](https://example.org)
            ```yaml
            # comment
            ```
            """);
    assertThat(brokenLinks(page)).containsExactly("](page.md#comment)", "](gone.md)");
  }

  private static List<Path> pagesIn(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      String anchor = link.group(2);
      if (!Files.exists(target) || (!anchor.isEmpty() && !anchors(target).contains(anchor))) {
        broken.add(link.group());
      }
    }
    return broken;
  }

  /** The anchors that GitHub makes from a page's headings. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (MatchResult heading : HEADING.matcher(prose(page)).results().toList()) {
      String words = heading.group(1).toLowerCase(Locale.ROOT);
      anchors.add(words.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'));
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
  }
}
