package org.limiar.internal.structure.transmission.read;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.mapping;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Period;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.StratifiedEntries;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.Transmission.Event;
import org.limiar.internal.structure.transmission.Transmission.Move;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.code.TransmissionCodes;

/** Reads one entry of a transmission model's {@code events}. */
final class EventReader {
  static final Keys KEYS =
      Keys.of("event")
          .required("at", FORMULA)
          .key("every", FORMULA)
          .key("until", FORMULA)
          .with(TransferReader.KEYS.only("from", "to"))
          .key("share", FORMULA)
          .key("doses", FORMULA)
          .key("number", FORMULA)
          .with(TransferReader.KEYS.only("where", "pay"))
          .key("set", mapping(Part.PARAMETER, Type.byStratum(FORMULA)));

  private static final List<String> MEASURES = List.of("share", "doses", "number");

  private final Period.Unit unit;
  private final TransferReader moves;
  private final Definitions definitions;

  EventReader(Period.Unit unit, TransferReader moves, Definitions definitions) {
    this.unit = unit;
    this.moves = moves;
    this.definitions = definitions;
  }

  Event read(Field event) {
    event.allow(KEYS);
    Transmission.Timing timing =
        new Transmission.Timing(
            TimeReader.formula(event.need("at"), unit),
            event.has("every") ? TimeReader.formula(event.get("every"), unit) : null,
            event.has("until") ? TimeReader.formula(event.get("until"), unit) : null);
    if (event.has("until")) {
      event.need("every");
    }
    List<String> given = MEASURES.stream().filter(event::has).toList();
    boolean onlySets =
        event.has("set") && Stream.of("from", "to", "pay", "where").noneMatch(event::has);
    if (given.size() != (onlySets ? 0 : 1)) {
      event.reject(TransmissionCodes.EVENT_AMOUNT);
    }
    Event.Measure measure =
        Event.Measure.values()[given.isEmpty() ? 0 : MEASURES.indexOf(given.get(0))];
    List<Move> moved = given.isEmpty() ? List.of() : moves(event, event.get(given.get(0)), measure);
    return new Event(event.position(), timing, measure, List.copyOf(moved), set(event.get("set")));
  }

  private List<Move> moves(Field event, Field amount, Event.Measure measure) {
    if (measure != Event.Measure.NUMBER) {
      event.need("from");
    }
    if (measure == Event.Measure.DOSES) {
      Formula stock = amount.largeNumber();
      return moves.read(event, () -> stock);
    }
    return moves.read(
        event, measure == Event.Measure.NUMBER ? amount::largeNumber : amount::formula);
  }

  private Map<String, Formula> set(Field set) {
    Map<String, Formula> values = new LinkedHashMap<>();
    StratifiedEntries.forEach(
        set,
        entry -> {
          if (definitions.get(entry.key()).orElse(null) instanceof Parameter) {
            values.put(entry.key(), entry.formula());
          } else {
            List<String> names =
                definitions.ofKind(Parameter.class).stream().map(Parameter::name).toList();
            entry.checkKeyIn(names, Message.of("model.parameter"));
          }
        });
    return Collections.unmodifiableMap(values);
  }
}
