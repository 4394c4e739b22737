package org.limiar.internal.app.analysis.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.limiar.internal.analysis.threshold.HighestPrice;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Places;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The first places of a ranking, for people. The rest are in {@link PlacesData}. */
record PlacesTables(RankedPlaces roster) {
  static final int MOST_ROWS = 200;
  private static final int TERMINAL_ROWS = 30;
  private static final int MOST_EVENTS = 3;

  private record Heading(Text label, Function<RankedPlaces.Entry, Text> cell) {}

  Table ranking() {
    List<Heading> headings = new ArrayList<>();
    if (model().structure().perPerson()) {
      headings.add(new Heading(Message.of("places.people"), e -> count(e.result().people())));
    }
    headings.add(
        new Heading(
            Message.of("places.verdict"), e -> Message.of("places.verdict." + e.verdict())));
    if (model().valuation().needsThreshold()) {
      headings.add(new Heading(Message.of("view.icer"), this::icer));
    }
    for (int o : roster.events().stream().limit(MOST_EVENTS).toList()) {
      Text label = Message.of("view.reduction", wording().outcome(o));
      headings.add(new Heading(label, e -> Figure.significant(e.result().averted()[o], 2)));
    }
    if (roster.question().price().isPresent()) {
      headings.add(new Heading(Message.of("places.highest"), this::highestPrice));
    }
    StrategyPair pair = roster.question().pair();
    if (roster.ranking().places().stream()
        .anyMatch(place -> place.best() != pair.strategy() && place.best() != pair.against())) {
      headings.add(
          new Heading(Message.of("places.best"), e -> wording().strategy(e.result().best())));
    }
    Text title =
        Message.of(
            "view.pair", wording().strategy(pair.strategy()), wording().strategy(pair.against()));
    return table("ranking", title, headings, roster.entries()).terminalRows(TERMINAL_ROWS).build();
  }

  /** What each place needs and gives; with a budget, the places that it reaches. */
  Table outlays() {
    List<Heading> headings = new ArrayList<>();
    headings.add(new Heading(Message.of("places.outlay"), e -> money(e.result().outlay())));
    if (roster.budget().isEmpty()) {
      headings.add(
          new Heading(Message.of("view.added_cost"), e -> money(e.result().total().cost())));
      headings.add(
          new Heading(Message.of("view.net_benefit"), e -> money(e.result().netBenefit())));
      return table("outlays", Message.of("places.outlays"), headings, roster.entries())
          .reportOnly()
          .build();
    }
    headings.add(new Heading(Message.of("places.covered"), e -> Figure.percent(e.covered())));
    headings.add(
        new Heading(Message.of("places.spent"), e -> money(e.covered() * e.result().outlay())));
    headings.add(
        new Heading(
            Message.of("view.net_benefit"), e -> money(e.covered() * e.result().netBenefit())));
    List<RankedPlaces.Entry> reached =
        roster.entries().stream().filter(e -> e.covered() > 0).toList();
    return table("covered", Message.of("places.first"), headings, reached)
        .terminalRows(TERMINAL_ROWS)
        .build();
  }

  /** The numbers that were read from the files, to check against them. */
  Table columns() {
    List<Heading> headings = new ArrayList<>();
    for (String column : roster.source().columns()) {
      int index = headings.size();
      headings.add(new Heading(Text.of(column), e -> Figure.of(e.row().values()[index])));
    }
    return table("joined", Message.of("places.joined"), headings, roster.entries())
        .terminalRows(roster.entries().size() == 1 ? 1 : 0)
        .build();
  }

  /** Every row that was changed or left out; those that are only other places come last. */
  Optional<Table> unmatched() {
    Places source = roster.source();
    record Listed(Places.Unmatched row, Text fate) {}
    List<Listed> rows = new ArrayList<>();
    source.unmatched().stream()
        .sorted(
            Comparator.comparing((Places.Unmatched row) -> row.fate() == Places.Fate.UNUSED)
                .thenComparingDouble(row -> -row.holds().values().stream().findFirst().orElse(0.0)))
        .limit(MOST_ROWS)
        .forEach(row -> rows.add(new Listed(row, fate(row.fate()))));
    source.subtotals().stream()
        .limit(MOST_ROWS)
        .forEach(row -> rows.add(new Listed(row, Message.of("places.subtotal"))));
    Table.Builder table =
        Table.builder("places-without-a-row", Message.of("places.unmatched"))
            .columns(
                Message.of("places.place"), Message.of("places.file"), Message.of("places.fate"))
            .columns(source.columns().stream().<Text>map(Text::of).toList());
    for (Listed listed : rows) {
      List<Text> cells =
          new ArrayList<>(
              List.of(Text.of(listed.row.label()), Text.of(listed.row.file()), listed.fate));
      for (String column : source.columns()) {
        Double held = listed.row.holds().get(column);
        cells.add(held == null ? Text.EMPTY : Figure.of(held));
      }
      table.row(cells);
    }
    if (source.unmatched().size() > MOST_ROWS) {
      table.note(Message.of("places.rest", MOST_ROWS, source.unmatched().size(), "unmatched.csv"));
    }
    return rows.isEmpty() ? Optional.empty() : Optional.of(table.reportOnly().build());
  }

  private static Text fate(Places.Fate fate) {
    return switch (fate) {
      case ZERO -> Message.of("places.zero");
      case LEFT_OUT -> Message.of("places.left_out");
      case UNUSED -> Message.of("places.unused");
    };
  }

  private Table.Builder table(
      String id, Text title, List<Heading> headings, List<RankedPlaces.Entry> entries) {
    boolean ranked = roster.entries().size() > 1;
    Table.Builder table =
        Table.builder(id, title)
            .columns(ranked ? List.of(Message.of("places.rank")) : List.of())
            .columns(Message.of("places.place"))
            .columns(headings.stream().map(Heading::label).toList());
    for (RankedPlaces.Entry entry : entries.subList(0, Math.min(MOST_ROWS, entries.size()))) {
      List<Text> cells = new ArrayList<>(ranked ? List.of(Figure.of(entry.rank())) : List.of());
      cells.add(entry.label());
      headings.forEach(heading -> cells.add(heading.cell.apply(entry)));
      table.row(cells);
    }
    return entries.size() > MOST_ROWS
        ? table
            .omitted(entries.size() - MOST_ROWS)
            .note(Message.of("places.rest", MOST_ROWS, entries.size(), "places.csv"))
        : table;
  }

  private Text icer(RankedPlaces.Entry entry) {
    Increment unit = entry.result().unit();
    return unit.ratio().isPresent() ? wording().ratio(unit) : Text.EMPTY;
  }

  private Text highestPrice(RankedPlaces.Entry entry) {
    HighestPrice highest = entry.result().highestPrice().orElseThrow();
    return switch (highest.verdict()) {
      case UP_TO -> wording().money(highest.price());
      case NEVER -> Message.of("places.never");
      case ALWAYS -> Message.of("places.always");
    };
  }

  private static Figure count(double people) {
    return Figure.significant(people, 1);
  }

  private Figure money(double amount) {
    return wording().largeMoney(amount);
  }

  private Model model() {
    return roster.model();
  }

  private Wording wording() {
    return new Wording(model());
  }
}
