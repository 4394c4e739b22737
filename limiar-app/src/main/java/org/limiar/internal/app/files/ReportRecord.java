package org.limiar.internal.app.files;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.model.Origin;

/**
 * What a report records for the next run: its checksum, and the files that Limiar put beside it.
 */
final class ReportRecord {
  private static final Pattern CHECKSUM =
      Pattern.compile("<meta name=\"limiar-sha256\" content=\"(\\w*)\">");
  private static final Pattern FILES =
      Pattern.compile("<meta name=\"limiar-files\" content=\"([^\"]*)\">");

  private ReportRecord() {}

  static String addedTo(String page, Collection<String> files) {
    String names = files.stream().map(ReportRecord::encoded).collect(Collectors.joining(" "));
    int end = page.indexOf("</head>");
    String head = page.substring(0, end) + "<meta name=\"limiar-files\" content=\"" + names + "\">";
    String rest = page.substring(end);
    return head + "<meta name=\"limiar-sha256\" content=\"" + sha256(head + rest) + "\">" + rest;
  }

  /** A report of the first release has no checksum, and counts as unedited. */
  static boolean isUnedited(Path report) throws IOException {
    if (!EarlierOutput.isReport(report)) {
      return false;
    }
    String page = read(report);
    Matcher checksum = CHECKSUM.matcher(page);
    return checksum.find()
        ? checksum.group(1).equals(sha256(checksum.replaceFirst("")))
        : !page.contains("\"limiar-sha256\"") && !page.contains("\"limiar-files\"");
  }

  /** The files that the folder's report lists and that are still there. */
  static List<String> files(Path folder) throws IOException {
    Path report = folder.resolve(EarlierOutput.REPORT);
    if (!Files.isRegularFile(report) || !EarlierOutput.isReport(report)) {
      return List.of();
    }
    Matcher found = FILES.matcher(read(report));
    List<String> listed = found.find() ? List.of(found.group(1).split(" ", -1)) : List.of();
    try (Stream<Path> present = Files.list(folder)) {
      return present
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> listed.contains(encoded(name)))
          .sorted()
          .toList();
    }
  }

  private static String read(Path report) throws IOException {
    return new String(Files.readAllBytes(report), StandardCharsets.UTF_8);
  }

  private static String encoded(String name) {
    return URLEncoder.encode(name, StandardCharsets.UTF_8);
  }

  private static String sha256(String text) {
    return Origin.Fingerprint.of("", text.getBytes(StandardCharsets.UTF_8)).sha256();
  }
}
