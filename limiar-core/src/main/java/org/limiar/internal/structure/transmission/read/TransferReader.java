package org.limiar.internal.structure.transmission.read;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.listOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.StrataExpansion;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.Transmission.Move;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.code.TransmissionCodes;

/** Reads who goes where in a flow or an event, over lists of compartments and over strata. */
final class TransferReader {
  /** The keys that flows and events share. */
  static final Keys KEYS =
      Keys.of("transfer")
          .key("from", listOf(Part.COMPARTMENT))
          .key("to", listOf(Part.COMPARTMENT))
          .key("where", FORMULA)
          .key("pay", Type.payments());

  private final List<String> names;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final StrataExpansion expansion;

  TransferReader(List<String> names, StrataExpansion expansion) {
    this.names = names;
    this.expansion = expansion;
    names.forEach(name -> indexes.put(name, indexes.size()));
  }

  /** The moves of an entry, each with the amount that {@code amount} reads for its strata. */
  List<Move> read(Field entry, Supplier<Formula> amount) {
    // A key left blank must not pass for births or deaths.
    List<Field> from = entry.get("from").nonEmptyList();
    List<Field> to = entry.get("to").nonEmptyList();
    if (from.isEmpty() && to.isEmpty()) {
      entry.reject(TransmissionCodes.NO_ENDS);
    } else if (from.size() > 1 && to.size() > 1 && from.size() != to.size()) {
      entry.get("to").reject(TransmissionCodes.UNEQUAL_LISTS, from.size(), to.size());
      return List.of();
    }
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < Math.max(from.size(), to.size()); i++) {
      Optional<Field> source = nth(from, i);
      Optional<Field> target = nth(to, i);
      entry.problems().check(() -> pair(entry, source, target, amount, moves));
    }
    return moves;
  }

  /** The compartments that a list names. A name without its strata stands for all its members. */
  List<Integer> listed(Field list) {
    Set<Integer> found = new LinkedHashSet<>();
    for (Field item : list.nonEmptyList()) {
      List<String> members =
          names.stream().filter(name -> expansion.familyOf(name).equals(item.text())).toList();
      members.forEach(name -> found.add(index(name)));
      if (members.isEmpty()) {
        list.problems().check(() -> addMembers(item, found));
      }
    }
    return List.copyOf(found);
  }

  private void addMembers(Field item, Set<Integer> found) {
    expansion.forEach(
        expansion.strataIn(hasStrata(item) ? List.of(item.parsed()) : List.of()),
        item.position(),
        () -> end(Optional.of(item)).ifPresent(found::add));
  }

  int index(String name) {
    return Objects.requireNonNull(indexes.get(name));
  }

  private void pair(
      Field entry,
      Optional<Field> from,
      Optional<Field> to,
      Supplier<Formula> amount,
      List<Move> moves) {
    List<Formula> ends =
        Stream.concat(from.stream(), to.stream())
            .filter(this::hasStrata)
            .map(Field::parsed)
            .toList();
    expansion.forEach(
        expansion.strataIn(ends),
        entry.position(),
        () -> {
          if (entry.has("where") && !expansion.holds(entry.get("where").parsed())) {
            return;
          }
          Optional<Integer> source = end(from);
          Optional<Integer> target = end(to);
          if (source.isPresent() && source.equals(target)) {
            throw TransmissionCodes.TO_ITSELF.exception(entry.position(), names.get(source.get()));
          }
          if (source.isPresent() && target.isPresent()) {
            moves.add(
                new Move(source.get(), target.get(), amount.get(), entry.get("pay").payments()));
          }
        });
  }

  /** Empty past the end of a stratum, or for a name that is wrong. */
  private Optional<Integer> end(Optional<Field> written) {
    if (written.isEmpty()) {
      return Optional.of(Transmission.OUTSIDE);
    }
    Field end = written.get();
    return hasStrata(end)
        ? expansion.neighbour(end.parsed()).map(name -> known(name, end))
        : Optional.of(end.name()).filter(name -> !name.isEmpty()).map(name -> known(name, end));
  }

  private int known(String name, Field end) {
    if (!indexes.containsKey(name)) {
      throw Model.unknown(Message.of("transmission.compartment"), name, names, end.valueAt())
          .exception();
    }
    return index(name);
  }

  private boolean hasStrata(Field end) {
    return expansion.hasStrata(end.text());
  }

  private static Optional<Field> nth(List<Field> ends, int i) {
    return ends.isEmpty() ? Optional.empty() : Optional.of(ends.get(Math.min(i, ends.size() - 1)));
  }
}
