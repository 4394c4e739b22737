package org.limiar.internal.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * The kind and period of a parameter or a table. Neither changes any arithmetic.
 *
 * @param declared whether the file gives the kind; one that was inferred never causes an error
 */
public record Quantity(@Nullable QuantityKind kind, @Nullable Period per, boolean declared)
    implements Text, Serializable {
  public static final Quantity UNKNOWN = new Quantity(null, null, false);

  public boolean isKnown() {
    return kind != null || per != null;
  }

  /** Completed by the quantity that it replaces in a set, unless that is of another kind. */
  public Quantity orElse(Quantity before) {
    if (kind != null && before.kind != null && kind != before.kind) {
      return this;
    }
    return new Quantity(
        kind == null ? before.kind : kind,
        per == null ? before.per : per,
        declared || before.declared);
  }

  /** "probability, per 1 year"; empty if nothing is known. */
  @Override
  public String in(Language language) {
    List<Text> parts = new ArrayList<>();
    if (kind != null) {
      parts.add(kind);
    }
    if (per != null) {
      parts.add(Message.of("quantity.per", per));
    }
    return Text.joined(", ", parts).in(language);
  }
}
