package org.limiar.internal.data;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Brazil's federative units and regions, with IBGE's codes. */
final class States {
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

  private static final Pattern REGION =
      Pattern.compile("(regi.o)?(norte|nordeste|sudeste|sul|centro-?oeste)");
  private static final Map<String, String> BY_CODE = by(state -> state.substring(0, 2));
  private static final Map<String, String> BY_NAME = by(state -> Names.key(state.substring(6)));

  private States() {}

  static boolean exists(String letters) {
    return BY_CODE.containsValue(letters);
  }

  /** The state's two letters; empty if there is none. */
  static String ofCode(String code) {
    return BY_CODE.getOrDefault(code, "");
  }

  /** The state's two letters; empty if there is none. */
  static String ofName(String name) {
    return exists(name) ? name : BY_NAME.getOrDefault(Names.key(name), "");
  }

  static boolean isRegion(String name) {
    return REGION.matcher(Names.key(name)).matches();
  }

  private static Map<String, String> by(Function<String, String> key) {
    return ALL.stream().collect(Collectors.toUnmodifiableMap(key, state -> state.substring(3, 5)));
  }
}
