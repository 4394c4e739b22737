package org.limiar.internal.data.labels;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.limiar.internal.text.Spelling;

/** Compares the names of places, which Brazil's official sources spell in different ways. */
public final class PlaceNames {
  private static final Pattern PUNCTUATION = Pattern.compile("[-'’`´\\\\]|\\(\\d\\d?\\)$|\\*+$");
  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern DOUBLED = Pattern.compile("([a-hj-z])\\1");
  private static final List<String> PARTICLES = List.of("", "d", "da", "das", "de", "do", "dos");

  /** TABNET's codes for an unknown town of a state, and for an unknown state. */
  private static final Pattern UNKNOWN_CODE = Pattern.compile("\\d\\d00000?|0{6,7}");

  private static final Pattern UNKNOWN_NAME =
      Pattern.compile(
          ".*ignorad[oa].*|ign|ignor\\W.*|exterior|embranco.*|naoinformad[oa]|seminformacao|unknown");

  private PlaceNames() {}

  /** Whether the row counts those whose residence is unknown or abroad. */
  public static boolean isUnknown(Place place) {
    String name = LabelText.key(place.name());
    boolean byCode = UNKNOWN_CODE.matcher(place.code()).matches();
    return UNKNOWN_NAME.matcher(name).matches()
        || (byCode && (place.name().isEmpty() || name.matches(".*(ignor|exterior).*")));
  }

  /** Equal for one name, whatever its case, accents and punctuation: Olho-d'Água, OLHO D AGUA. */
  public static String key(Place place) {
    Optional<AgeBand> ages = place.code().isEmpty() ? AgeBand.of(place.name()) : Optional.empty();
    return ages.map(AgeBand::toString)
        .orElseGet(() -> PUNCTUATION.matcher(LabelText.key(place.name())).replaceAll(""));
  }

  /** The name's words as they sound: the same for Poxoréu and Poxoréo, or Brasópolis with a z. */
  public static List<String> sounds(String name) {
    return NOT_LETTERS
        .splitAsStream(Spelling.fold(name))
        .filter(word -> !PARTICLES.contains(word))
        .map(word -> word.replace("th", "t").replace('z', 's').replace('y', 'i'))
        .map(word -> DOUBLED.matcher(word).replaceAll("$1"))
        .map(
            word -> word.replace("ei", "e").replace('e', 'i').replace('o', 'u').replace("ji", "gi"))
        .toList();
  }

  /** Whether two {@link #sounds} differ by a few letters, or one only adds words to the other. */
  public static boolean resemble(List<String> one, List<String> other, boolean closely) {
    if (one.isEmpty() || other.isEmpty()) {
      return false;
    }
    String a = String.join("", one);
    String b = String.join("", other);
    int slips = closely ? 1 : Math.max(a.length(), b.length()) / 6 + 1;
    return (!closely && (one.containsAll(other) || other.containsAll(one)))
        || (Math.abs(a.length() - b.length()) <= slips && Spelling.distance(a, b) <= slips);
  }
}
