package org.limiar.internal.data.labels;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Brazil's federative units and regions, with IBGE's codes. */
public final class BrazilianStates {
  private static final List<String> ALL =
      List.of(
          "11 RO Rondônia",
          "12 AC Acre",
          "13 AM Amazonas",
          "14 RR Roraima",
          "15 PA Pará",
          "16 AP Amapá",
          "17 TO Tocantins",
          "21 MA Maranhão",
          "22 PI Piauí",
          "23 CE Ceará",
          "24 RN Rio Grande do Norte",
          "25 PB Paraíba",
          "26 PE Pernambuco",
          "27 AL Alagoas",
          "28 SE Sergipe",
          "29 BA Bahia",
          "31 MG Minas Gerais",
          "32 ES Espírito Santo",
          "33 RJ Rio de Janeiro",
          "35 SP São Paulo",
          "41 PR Paraná",
          "42 SC Santa Catarina",
          "43 RS Rio Grande do Sul",
          "50 MS Mato Grosso do Sul",
          "51 MT Mato Grosso",
          "52 GO Goiás",
          "53 DF Distrito Federal");

  /** In the order of their codes, from 1. */
  private static final List<String> REGIONS =
      List.of("norte", "nordeste", "sudeste", "sul", "centrooeste");

  private static final Pattern REGION_WORD = Pattern.compile("^regi.o|-");
  private static final Map<String, String> BY_CODE = by(state -> state.substring(0, 2));
  private static final Map<String, String> BY_NAME = by(state -> LabelText.key(state.substring(6)));

  private BrazilianStates() {}

  static boolean exists(String letters) {
    return BY_CODE.containsValue(letters);
  }

  /** The state's two letters; empty if there is none. */
  public static String ofCode(String code) {
    return BY_CODE.getOrDefault(code, "");
  }

  /** The state's two letters; empty if there is none. */
  public static String ofName(String name) {
    return exists(name) ? name : BY_NAME.getOrDefault(LabelText.key(name), "");
  }

  /** Like {@link #ofName}, but also takes "se" or "to", which elsewhere are ordinary words. */
  public static String expected(String name) {
    return ofName(name.toUpperCase(Locale.ROOT));
  }

  /** The code of the region with this name; empty if there is none. */
  public static String region(String name) {
    int index = REGIONS.indexOf(REGION_WORD.matcher(LabelText.key(name)).replaceAll(""));
    return index < 0 ? "" : String.valueOf(index + 1);
  }

  /** The code of a state's region; empty if there is no such state. */
  public static String regionOf(String letters) {
    return ALL.stream()
        .filter(state -> state.substring(3, 5).equals(letters))
        .map(state -> state.substring(0, 1))
        .findFirst()
        .orElse("");
  }

  private static Map<String, String> by(Function<String, String> key) {
    return ALL.stream().collect(Collectors.toUnmodifiableMap(key, state -> state.substring(3, 5)));
  }
}
