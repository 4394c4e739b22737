package org.limiar.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.PsaCodes;

/**
 * Reads draws in the CODA format of WinBUGS, OpenBUGS and JAGS. Each line of the index file has a
 * variable's name, and its first and last line in a chain file. Each line of a chain file has an
 * iteration's number and a value.
 */
final class CodaReader {
  private static final Pattern INDEX_LINE =
      Pattern.compile("(.*\\S)\\s++([0-9]{1,9})\\s++([0-9]{1,9})");
  private static final Pattern CHAIN_LINE =
      Pattern.compile(
          "([0-9]{1,18})\\s++([-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?)");

  /** Lines count from 1. */
  private record Variable(String name, int first, int last) {}

  /** One variable in one chain. */
  private record Draws(long[] iterations, double[] values) {}

  private final Source index;
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  /** How many lines each chain must have. */
  private int lines;

  private CodaReader(Source index) {
    this.index = index;
    Iterator<String> text = index.text().lines().iterator();
    for (int line = 1; text.hasNext(); line++) {
      String written = text.next().strip();
      if (!written.isEmpty()) {
        add(written, index.at(line, 0));
      }
    }
  }

  /** For each heading, the draws of all the chains, one chain after another. */
  static List<double[]> columns(TableFiles files, Field group, List<Field> headings) {
    CodaReader reader = new CodaReader(files.text(group.get("file")));
    List<Variable> wanted = headings.stream().map(reader::variable).toList();
    List<List<Draws>> chains = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Field file : group.get("chains").nonEmptyList()) {
      // A chain that is listed twice must not count double.
      if (seen.add(file.name())) {
        chains.add(reader.chain(files.text(file), wanted, headings));
      }
    }
    return IntStream.range(0, wanted.size())
        .mapToObj(
            i -> chains.stream().flatMapToDouble(c -> Arrays.stream(c.get(i).values)).toArray())
        .toList();
  }

  private void add(String line, Position at) {
    Matcher parts = INDEX_LINE.matcher(line);
    if (!parts.matches()) {
      throw PsaCodes.BAD_CODA_INDEX.exception(at);
    }
    Variable variable =
        new Variable(
            parts.group(1), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
    if (variable.first < 1
        || variable.last < variable.first
        || variables.put(key(variable.name), variable) != null) {
      throw PsaCodes.BAD_CODA_INDEX.exception(at);
    }
    lines = Math.max(lines, variable.last);
  }

  /** Case matters in BUGS, where sigma and Sigma are often both in one model. */
  private static String key(String name) {
    return name.replaceAll("[\\s\"]", "");
  }

  private Variable variable(Field heading) {
    Variable variable = variables.get(key(heading.text()));
    if (variable == null) {
      throw PsaCodes.NOT_IN_CODA
          .error(heading.valueAt(), index.name(), heading.text())
          .suggesting(heading.text(), List.copyOf(variables.keySet()))
          .exception();
    }
    return variable;
  }

  private List<Draws> chain(Source chain, List<Variable> wanted, List<Field> headings) {
    long found = chain.text().lines().filter(line -> !line.isBlank()).count();
    if (found != lines) {
      throw PsaCodes.CHAIN_LENGTH.exception(
          chain.whole(), chain.name(), found, index.name(), lines);
    }
    long[] iterations = new long[lines];
    double[] values = new double[lines];
    boolean[] needed = new boolean[lines];
    wanted.forEach(variable -> Arrays.fill(needed, variable.first - 1, variable.last, true));
    Iterator<String> text = chain.text().lines().iterator();
    for (int line = 1, row = 0; text.hasNext(); line++) {
      String written = text.next().strip();
      if (written.isEmpty()) {
        continue;
      }
      if (needed[row]) {
        Matcher parts = CHAIN_LINE.matcher(written);
        values[row] = parts.matches() ? Double.parseDouble(parts.group(2)) : Double.NaN;
        if (!Double.isFinite(values[row])) {
          throw PsaCodes.BAD_CODA_CHAIN.exception(chain.at(line, 0));
        }
        iterations[row] = Long.parseLong(parts.group(1));
      }
      row++;
    }
    List<Draws> all = new ArrayList<>();
    for (Variable variable : wanted) {
      Draws own =
          new Draws(
              Arrays.copyOfRange(iterations, variable.first - 1, variable.last),
              Arrays.copyOfRange(values, variable.first - 1, variable.last));
      Position at = headings.get(all.size()).valueAt();
      // An index from another run may fit the chain's length, and yet cut across its variables.
      if (IntStream.range(1, own.iterations.length)
          .anyMatch(i -> own.iterations[i] <= own.iterations[i - 1])) {
        throw PsaCodes.ITERATIONS_GO_BACK.exception(at, variable.name, chain.name(), index.name());
      }
      // Values from different iterations would lose their correlation.
      if (!all.isEmpty() && !Arrays.equals(own.iterations, all.get(0).iterations)) {
        throw PsaCodes.ITERATIONS_DIFFER.exception(
            at, variable.name, wanted.get(0).name, chain.name());
      }
      all.add(own);
    }
    return all;
  }
}
