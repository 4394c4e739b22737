package org.limiar.internal.app.report;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.app.analysis.run.Conventions;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.VerdictText;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.CheersTopic;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * The topics of CHEERS 2022, each with what the model knows of it and what its authors wrote.
 * Numbers alone seldom close a topic: most also ask why, which only the authors can say.
 */
record Checklist(Methods methods) {
  /** How far a topic is answered. */
  enum State {
    FILLED,
    PARTLY,
    OPEN
  }

  record Item(CheersTopic topic, State state, Text answer) {}

  private static final Set<CheersTopic> CLOSED_BY_THE_MODEL =
      Set.of(
          CheersTopic.TITLE,
          CheersTopic.ABSTRACT,
          CheersTopic.OUTCOMES,
          CheersTopic.HETEROGENEITY,
          CheersTopic.UNCERTAINTY,
          CheersTopic.RESULTS,
          CheersTopic.UNCERTAINTY_RESULTS);

  List<Item> items() {
    return Stream.of(CheersTopic.values()).map(this::item).toList();
  }

  Section section() {
    Table.Builder table =
        Table.builder("cheers", Text.EMPTY).columns("report.topic", "view.status", "report.answer");
    for (Item item : items()) {
      Text topic = Message.of("topic." + item.topic.key());
      Text state = Message.of("report." + item.state.name().toLowerCase(Locale.ROOT));
      table.row(Message.of("report.numbered", item.topic.ordinal() + 1, topic), state, item.answer);
    }
    Block note = Block.paragraph("report.checklist_note");
    return Section.of("report.checklist", note, table.build()).reportOnly();
  }

  private Item item(CheersTopic topic) {
    Text known = known(topic);
    Text written = Text.of(model().metadata().report().getOrDefault(topic, ""));
    State state =
        !written.equals(Text.EMPTY) || (!known.equals(Text.EMPTY) && isClosed(topic))
            ? State.FILLED
            : known.equals(Text.EMPTY) ? State.OPEN : State.PARTLY;
    Text asks = Message.of("topic." + topic.key() + ".asks");
    Text missing =
        state == State.FILLED ? Text.EMPTY : Message.of("report.missing", asks, topic.key());
    List<Text> parts =
        Stream.of(known, written, missing).filter(t -> !t.equals(Text.EMPTY)).distinct().toList();
    return new Item(topic, state, Text.joined(" — ", parts));
  }

  private boolean isClosed(CheersTopic topic) {
    return switch (topic) {
      case CURRENCY -> model().metadata().priceYear() != null;
      case PARAMETERS ->
          methods.parameters().stream()
              .allMatch(p -> p.notes().assumed() || !p.notes().source().isEmpty());
      default -> CLOSED_BY_THE_MODEL.contains(topic);
    };
  }

  private Text known(CheersTopic topic) {
    return switch (topic) {
      case TITLE -> Text.of(model().metadata().title());
      case ABSTRACT -> Message.of("report.see", Message.of("report.summary"));
      case BACKGROUND -> Text.of(model().metadata().description());
      case POPULATION -> methods.population();
      case COMPARATORS -> methods.comparators();
      case PERSPECTIVE -> methods.perspective();
      case HORIZON -> methods.horizon();
      case DISCOUNTING -> Conventions.discounting(methods.base().model(), methods.base().runs());
      case OUTCOMES -> methods.outcomes();
      case CURRENCY -> methods.currency();
      case MODEL -> methods.structure();
      case ASSUMPTIONS -> Message.of("report.see", Message.of("report.audit"));
      case HETEROGENEITY -> methods.subgroups();
      case UNCERTAINTY, UNCERTAINTY_RESULTS -> methods.uncertainty();
      case PARAMETERS -> methods.sources();
      case RESULTS -> VerdictText.of(LabelledComparison.of(methods.base()));
      default -> Text.EMPTY;
    };
  }

  private Model model() {
    return methods.base().model();
  }
}
