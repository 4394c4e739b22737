package org.limiar.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One of the many ways to write a model that must all give the same results. A model's text marks
 * what may vary: {@code @risk} is a name that formulas can use, {@code $Well} is a name that may be
 * any text, and {@code «a¦b»} is a formula in two forms that are equal in exact arithmetic.
 *
 * @param names what each marked name is written as; one that is absent only loses its mark
 * @param order the seed that shuffles every mapping, or 0 to shuffle none
 */
record Spelling(Map<String, String> names, long order, boolean secondForms) {
  static final Spelling PLAIN = new Spelling(Map.of(), 0, false);

  private static final Pattern NAME = Pattern.compile("[@$]\\w+");
  private static final Pattern FORMS = Pattern.compile("«([^¦]*)¦([^»]*)»");
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[a-zA-Z_0-9][\\w .*/+%-]*");

  /** Like cells, built-in names, YAML's words or keys of the file, or alike but for case. */
  private static final List<String> ODD_IDENTIFIERS =
      List.of(
          """
          preço Preco PREÇO preco ação μ Δ A1 a1 B2 XFD1 R1C1 L1C1 RC R C r c e E1 x_ _x x__y \
          TRUE FALSO SUM IF LN Print_Area cos abs round sqrt yes no on value mean sd range rate \
          shape unit cost effect icer net_benefit draw strategy threshold cycles horizon weight \
          pi max joint null true NaN Infinity e5 set file rows family distribution beta gamma p \
          a_name_of_more_than_sixty_letters_that_differs_from_another_at_its_end_1 \
          a_name_of_more_than_sixty_letters_that_differs_from_another_at_its_end_2"""
              .split(" "));

  private static final List<String> ODD_LABELS =
      List.of(
          """
          Vaccine, 2 doses|D'Or|Say "no"|'quoted'|Saudável|Saudavel|SAUDÁVEL|A1|R1C1|=1+1|-5|+|\
          50% off|a/b|a\\b|x [y]|y {z}|a: b|no. #1|<b>&amp;|Results|Inputs|History|true|null|1|2.0|\
          1,5|a;b|a!b|what?|*|time|cost|preço|in {0}|%s|São João d'Aliança|疫苗|💉|a › b|Total|Pooled|\
          rest|p|set|~|1e3|a=b|“Novo”|d’Água|10–14|≥ 65|2 × 1|two  spaces|\
          A name that is too long for a sheet, one|A name that is too long for a sheet, two"""
              .split("\\|"));

  /** With an odd name for each of those marked in {@code text}. */
  static Spelling odd(String text, long seed) {
    List<String> identifiers = new ArrayList<>(ODD_IDENTIFIERS);
    List<String> labels = new ArrayList<>(ODD_LABELS);
    Collections.shuffle(identifiers, new Random(seed));
    Collections.shuffle(labels, new Random(seed));
    Map<String, String> names = new HashMap<>();
    for (Matcher found = NAME.matcher(text); found.find(); ) {
      List<String> unused = found.group().startsWith("@") ? identifiers : labels;
      if (!names.containsKey(found.group()) && !unused.isEmpty()) {
        names.put(found.group(), unused.remove(0));
      }
    }
    return new Spelling(names, 0, false);
  }

  Spelling shuffled(long seed) {
    return new Spelling(names, seed, secondForms);
  }

  Spelling inSecondForms() {
    return new Spelling(names, order, true);
  }

  /** The text without its marks. */
  String text(String marked) {
    return NAME.matcher(FORMS.matcher(marked).replaceAll(secondForms ? "($2)" : "($1)"))
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    names.getOrDefault(name.group(), name.group().substring(1))));
  }

  String file(Block model) {
    return lines(model, "");
  }

  /** As a flag's value. */
  String argument(Object value) {
    return value instanceof String marked ? text(marked) : line(value);
  }

  private String lines(Block block, String indent) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Object> entry : entries(block)) {
      String line = line(entry.getValue());
      text.append(indent).append(line(entry.getKey())).append(':');
      if (line.length() > 100 && entry.getValue() instanceof Block inner) {
        text.append('\n').append(lines(inner, indent + "  "));
      } else {
        text.append(' ').append(line).append('\n');
      }
    }
    return text.toString();
  }

  private String line(Object value) {
    if (value instanceof Block block) {
      return entries(block).stream()
          .map(entry -> line(entry.getKey()) + ": " + line(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(this::line).collect(Collectors.joining(", ", "[", "]"));
    }
    String text = text(value.toString());
    return NEEDS_NO_QUOTES.matcher(text).matches() && !text.equals("null")
        ? text
        : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private List<Map.Entry<String, Object>> entries(Block block) {
    List<Map.Entry<String, Object>> entries = new ArrayList<>(block.entries().entrySet());
    if (order != 0 && block.fixed() < entries.size()) {
      Random random = new Random(order * block.entries().keySet().hashCode());
      Collections.shuffle(entries.subList(block.fixed(), entries.size()), random);
    }
    return entries;
  }
}
