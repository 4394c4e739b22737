package org.limiar.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * Reads an entry whose key has strata, such as {@code force(age)}, as one entry for each member.
 */
public final class StratifiedEntries {
  private StratifiedEntries() {}

  /**
   * Gives {@code reader} each entry of a mapping, or each member of an entry with strata. A list
   * gives each member its own value, with one level of brackets for each stratum.
   */
  public static void forEach(Field mapping, Consumer<Field> reader) {
    StrataExpansion expansion = mapping.reading().expansion();
    Set<String> seen = new HashSet<>();
    Consumer<Field> once =
        member -> {
          if (!seen.add(member.key())) {
            throw TransmissionCodes.GIVEN_TWICE.exception(member.position(), member.key());
          }
          reader.accept(member);
        };
    for (Field entry : mapping.entries()) {
      if (expansion.hasStrata(entry.key())) {
        entry.problems().check(() -> members(entry, expansion, once));
      } else {
        reader.accept(entry);
      }
    }
  }

  private static void members(Field entry, StrataExpansion expansion, Consumer<Field> reader) {
    Formula head = Formula.parse(entry.key(), entry.position());
    List<String> strata = expansion.strataIn(List.of(head));
    expansion.forEach(
        strata,
        entry.position(),
        () -> {
          Expr expanded = expansion.apply(head).expr();
          String name = expanded instanceof Expr.Name member ? member.name() : entry.key();
          Field value = entry;
          for (int i = 0; i < strata.size() && entry.isList(); i++) {
            value = item(value, expansion, strata.get(i));
          }
          Position at = entry.isList() ? value.position() : entry.position();
          reader.accept(new Field(entry.reading(), name, at, value.value(), value.type()));
        });
  }

  private static Field item(Field list, StrataExpansion expansion, String stratum) {
    int size = expansion.stratum(stratum).size();
    List<Field> items = list.list(size);
    if (items.size() != size) {
      throw TransmissionCodes.LIST_LENGTH.exception(list.valueAt(), items.size(), stratum, size);
    }
    return items.get(expansion.number(stratum) - 1);
  }
}
