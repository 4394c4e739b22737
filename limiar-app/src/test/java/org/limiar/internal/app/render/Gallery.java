package org.limiar.internal.app.render;

import static org.limiar.internal.text.Text.EMPTY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.app.code.OutputCodes;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Diagram;
import org.limiar.internal.app.present.Diagram.Arrow;
import org.limiar.internal.app.present.Diagram.Branch;
import org.limiar.internal.app.present.Diagram.Fork;
import org.limiar.internal.app.present.Diagram.State;
import org.limiar.internal.app.present.Diagram.Style;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.Text;

/** Every kind of block, with made-up numbers and awkward sizes. */
final class Gallery {
  private static final Axis COST = Axis.money(t("Incremental cost per person"), "BRL");
  private static final Axis QALYS = Axis.plain(t("Incremental QALYs"));
  private static final Axis YEARS = Axis.plain(t("Years"));
  private static final String LONG =
      "Vaccination of all children under two years with catch-up in schools and vector control";

  private Gallery() {}

  static Document document() {
    return Document.of(
            t("Vaccination against dengue: a gallery of everything drawn"),
            Section.of(
                t("Summary"),
                Block.verdict(
                    t(
                        "Vaccination is cost-effective: it costs R$ 12,400 for each QALY gained, under the threshold of R$ 40,000.")),
                Block.tiles(
                    new Block.Tile(t("ICER"), Figure.money(12400.5, "BRL"), t("per QALY gained")),
                    new Block.Tile(t("Cases averted"), Figure.of(18250), EMPTY),
                    new Block.Tile(t("Net benefit"), Figure.money(1.25e9, "BRL"), EMPTY),
                    new Block.Tile(t("Best strategy"), t("Vaccine and vector control"), EMPTY)),
                Block.problems(
                    List.of(
                        OutputCodes.CANNOT_WRITE.warning(
                            new Source("m.yaml", "").at(12, 3), "report.html"))),
                Block.facts(
                    new Block.Fact(t("Horizon"), t("20 years")),
                    new Block.Fact(t("Discounting"), Figure.percent(0.05))),
                Block.bullets(List.of(t("One point."), t(LONG))),
                table("narrow", 4, 3),
                table("wide", 12, 4)),
            Section.of(t("Charts"))
                .withSubsections(
                    List.of(
                        Section.of(t("Planes"), planes()),
                        Section.of(t("Curves"), curves()),
                        Section.of(t("Bars and maps"), bars()),
                        Section.of(t("Extremes"), extremes()))),
            Section.of(t("Diagrams"), diagrams()))
        .withSubtitle(t("Made-up numbers, in 2024 prices"));
  }

  static Table table(String id, int columns, int rows) {
    Table.Builder table = Table.builder(id, t("Costs by year")).columns(t("Strategy"));
    IntStream.range(0, columns).forEach(c -> table.columns(t("Total cost in year " + (c + 1))));
    for (int r = 0; r < rows; r++) {
      List<Text> cells = new ArrayList<>(List.of(t("Strategy " + r)));
      for (int c = 0; c < columns; c++) {
        cells.add(Figure.money(123456.789 * (r + 1) * (c + 1), "BRL"));
      }
      table.row(cells).emphasiseIf(r == 1);
    }
    return table.note(t("Costs are discounted.")).build();
  }

  private static List<Chart> planes() {
    Random random = new Random(1);
    List<Layer.Mark> hundred =
        IntStream.range(0, 100)
            .mapToObj(
                i -> {
                  double effect = random.nextDouble();
                  return new Layer.Mark(
                      t("Strategy " + i),
                      i,
                      effect,
                      9e4 * effect * effect + (i % 14 == 0 ? 0 : 4e4 * random.nextDouble()),
                      i % 14 != 0);
                })
            .toList();
    return List.of(
        Chart.of(
                "frontier",
                t("Efficiency frontier"),
                QALYS,
                COST,
                Layer.line(
                    t("Frontier"),
                    Layer.NEUTRAL,
                    new double[] {0, 0.02, 0.026},
                    new double[] {0, 250, 900}),
                Layer.ray(t("R$ 40,000 per QALY"), 0, 0, 40_000),
                Layer.marks(
                    List.of(
                        new Layer.Mark(t("No vaccine"), 0, 0, 0, false),
                        new Layer.Mark(t("Vaccine"), 1, 0.02, 250, false),
                        new Layer.Mark(t(LONG), 2, 0.026, 900, false),
                        new Layer.Mark(t("Vector control"), 3, 0.008, 520, true),
                        new Layer.Mark(t("The same as vector control"), 4, 0.008, 520, true))))
            .withNote(t("Hollow points are dominated.")),
        Chart.of("hundred", t("A hundred strategies"), QALYS, COST, Layer.marks(hundred)),
        Chart.of(
            "cloud",
            t("Draws"),
            QALYS,
            COST,
            Layer.cloud(
                t("Vaccine"),
                1,
                values(5000, i -> 0.02 + 0.008 * random.nextGaussian()),
                values(5000, i -> 250 + 200 * random.nextGaussian())),
            Layer.cloud(
                t("Vector control"),
                3,
                values(5000, i -> 0.004 + 0.004 * random.nextGaussian()),
                values(5000, i -> 600 + 90 * random.nextGaussian())),
            Layer.ray(t("R$ 40,000"), 0, 0, 40_000),
            Layer.ray(t("R$ 120,000"), 0, 0, 120_000)));
  }

  private static List<Chart> curves() {
    double[] x = values(48, i -> i);
    double[] days = values(300, i -> 18_100 + i);
    IntToDoubleFunction wave = i -> 900 * Math.exp(-Math.pow((i - 170) / 40.0, 2));
    double[] thresholds = values(48, i -> i * 2500);
    return List.of(
        Chart.of(
            "areas",
            t("Trace"),
            YEARS,
            Axis.percent(t("Share of the cohort")),
            Layer.area(t("Healthy"), 0, x, values(48, i -> Math.exp(-i / 12.0))),
            Layer.area(t("Sick"), 1, x, values(48, i -> Math.exp(-i / 30.0) - Math.exp(-i / 12.0))),
            Layer.area(t("Dead"), Layer.NEUTRAL, x, values(48, i -> 1 - Math.exp(-i / 30.0)))),
        Chart.of(
            "acceptability",
            t("Acceptability"),
            Axis.money(t("Threshold"), "BRL"),
            Axis.percent(t("Probability")).between(0, 1),
            Layer.line(t("No vaccine"), 0, thresholds, values(48, i -> Math.exp(-i / 9.0))),
            Layer.dashed(
                t("Vaccine"), 1, thresholds, values(48, i -> 0.9 - 0.9 * Math.exp(-i / 9.0))),
            Layer.line(t("Both"), 2, thresholds, values(48, i -> Math.floor(i / 8.0) / 50)),
            Layer.vertical(t("R$ 40,000"), 40_000),
            Layer.vertical(t("R$ 42,000"), 42_000),
            Layer.horizontal(t("Even odds"), 0.5)),
        Chart.of(
            "fit",
            t("Fit"),
            Axis.date(EMPTY),
            Axis.plain(t("Cases a day")),
            Layer.band(
                t("Model"),
                0,
                days,
                values(300, i -> wave.applyAsDouble(i) * 0.7),
                values(300, i -> wave.applyAsDouble(i) * 1.3)),
            Layer.line(t("Model"), 0, days, values(300, wave)),
            Layer.points(
                t("Notified"),
                Layer.NEUTRAL,
                days,
                values(300, i -> wave.applyAsDouble(i) * (1 + 0.2 * Math.sin(i * 7.0))))),
        Chart.of(
            "log",
            t("Many lines"),
            YEARS,
            Axis.plain(t("People")).log(),
            IntStream.range(0, 30)
                .mapToObj(
                    s ->
                        Layer.line(
                            t(s == 2 ? LONG : "Compartment " + s),
                            s,
                            x,
                            values(48, i -> i * Math.pow(1.4, s))))
                .toList()),
        Chart.of(
            "flat", t("Nothing changes"), YEARS, COST, Layer.line(EMPTY, 0, x, new double[48])));
  }

  private static List<Chart> bars() {
    Axis years =
        Axis.categories(
            t("Year"), Stream.of("2025", "2026", "2027", "2028").map(Text::of).toList());
    Axis places =
        Axis.categories(
            EMPTY,
            Stream.of("Maringá", "Foz do Iguaçu", LONG, "Sarandi", "Londrina")
                .map(Text::of)
                .toList());
    double[] grid = values(41, i -> i / 40.0);
    int[][] cells = new int[41][41];
    for (int i = 0; i < 41; i++) {
      for (int j = 0; j < 41; j++) {
        cells[i][j] = j > 1.2 * i ? 0 : i * j > 600 ? 2 : 1;
      }
    }
    return List.of(
        Chart.of(
            "grouped",
            t("Budget"),
            years,
            Axis.money(t("Cost"), "BRL"),
            Layer.bars(t("Current"), 0, 2e6, 2.1e6, 2.2e6, 2.4e6),
            Layer.bars(t("New"), 1, 5e6, 4e6, 3e6, 2e6)),
        Chart.of(
            "places", t("Places"), places, COST, Layer.bars(EMPTY, 0, 940, 512.3, 120, -80, -310)),
        Chart.tornado(
            "tornado",
            t("Tornado"),
            Axis.money(t("Net benefit"), "BRL"),
            550,
            List.of(
                new Layer.TornadoBar(
                    t("Price of a dose"),
                    Figure.money(100, "BRL"),
                    Figure.money(1400, "BRL"),
                    1200,
                    -300),
                new Layer.TornadoBar(t(LONG), Figure.percent(0.4), Figure.percent(0.9), 100, 900),
                new Layer.TornadoBar(t("Both ends raise it"), Figure.of(2), Figure.of(9), 700, 760),
                new Layer.TornadoBar(t("No influence"), Figure.of(0.1), Figure.of(0.2), 550, 550))),
        Chart.of(
            "map",
            t("Best strategy"),
            Axis.percent(t("Efficacy")),
            Axis.money(t("Price"), "BRL"),
            Layer.regions(
                grid,
                values(41, i -> 100 + 10 * i),
                cells,
                List.of(t("No vaccine"), t("Vaccine"), t("Both"))),
            Layer.marks(List.of(new Layer.Mark(t("Base case"), Layer.NEUTRAL, 0.6, 250, false)))));
  }

  private static List<Chart> extremes() {
    double[] three = {1, 2, 3};
    return List.of(
        Chart.of(
            "one",
            t("One strategy"),
            QALYS,
            COST,
            Layer.marks(List.of(new Layer.Mark(t("Alone"), 0, 0, 0, false))),
            Layer.ray(t("Threshold"), 0, 0, 4e4)),
        Chart.of(
            "sizes",
            t("Tiny and huge"),
            QALYS,
            COST,
            Layer.points(
                EMPTY,
                0,
                new double[] {1e-9, 3e-9, 7e-9},
                new double[] {-4e12, 1e12, Double.POSITIVE_INFINITY})),
        Chart.of(
            "close",
            t("Close together"),
            Axis.whole(t(LONG + ", " + LONG)),
            Axis.plain(t(LONG)),
            Layer.line(
                t("A"),
                0,
                new double[] {2025, 2026, 2027},
                new double[] {14.65321, 14.65324, 14.65329})),
        Chart.of(
            "days",
            t("Three days"),
            Axis.date(t("Day")),
            Axis.percent(EMPTY),
            Layer.line(t("A"), 0, three, new double[] {1e-5, 2e-5, 4e-5})),
        Chart.of(
            "draws",
            t("Convergence"),
            Axis.whole(t("Draws")).log(),
            COST,
            Layer.line(t("A"), 0, new double[] {25, 400, 50_000}, three),
            Layer.band(
                t("A"),
                0,
                new double[] {25, 400, 50_000},
                new double[] {0, 1.8, 2.95},
                new double[] {2, 2.2, 3.05})),
        Chart.of(
            "weeks",
            t("Many bars"),
            Axis.categories(t("Week"), IntStream.range(1, 105).mapToObj(Figure::of).toList()),
            Axis.whole(t("Cases")),
            Layer.bars(EMPTY, 0, values(104, i -> i % 52))));
  }

  private static List<Diagram> diagrams() {
    String chain =
        IntStream.range(0, 11)
            .mapToObj(i -> "S" + i + ">S" + (i + 1) + " S" + i + ">Dead S" + i + ">S" + i)
            .collect(Collectors.joining(" "));
    Branch ill =
        fork(
            "Falls ill",
            0.2,
            Fork.CHANCE,
            false,
            fork("Recovers at home without treatment", 0.9, Fork.END, false),
            fork("Chronic", 0.1, Fork.MARKOV, false));
    Branch well = fork("Stays well", 0.8, Fork.END, false);
    return List.of(
        graph("small", "Well>Well Well>Sick Sick>Well Sick>Sick Sick>Dead Well>Dead"),
        graph(
            "hip",
            "Primary>Success Primary>Dead Success>Success Success>Revision Success>Dead Revision>Revised Revision>Dead Revised>Revision Revised>Revised Revised>Dead"),
        graph("flows", ">S S>E E>I I>R R>S S> E> I> R> S>V V>E V> >Sv Sv>Iv Sv> Iv>"),
        graph("chain", chain),
        Diagram.tree(
            "tree",
            t("Decision tree"),
            fork(
                "",
                0,
                Fork.DECISION,
                false,
                fork("Vaccinate", 0, Fork.CHANCE, true, ill, well),
                fork("Do nothing", 0, Fork.CHANCE, false, ill, well))));
  }

  /** From arrows written as {@code From>To}. */
  static Diagram graph(String id, String arrows) {
    Map<String, State> states = new LinkedHashMap<>();
    List<Arrow> all = new ArrayList<>();
    for (String arrow : arrows.split(" ", -1)) {
      String[] ends = arrow.split(">", -1);
      for (String end : ends) {
        if (!end.isEmpty()) {
          states.putIfAbsent(
              end,
              new State(
                  end,
                  t(end),
                  end.equals("Dead") ? Style.DEAD : states.isEmpty() ? Style.START : Style.PLAIN));
        }
      }
      all.add(
          new Arrow(
              arrow,
              ends[0],
              ends[1],
              t(ends[0].equals(ends[1]) ? "rest" : "p_" + ends[1].toLowerCase(Locale.ROOT))));
    }
    return Diagram.graph(id, t("States"), List.copyOf(states.values()), all);
  }

  private static Branch fork(String name, double p, Fork fork, boolean chosen, Branch... children) {
    return new Branch(
        name,
        t(name),
        p > 0 ? Figure.of(p) : EMPTY,
        fork,
        t("R$ 1,250.00 / 0.94"),
        chosen,
        List.of(children));
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  private static Text t(String words) {
    return Text.of(words);
  }
}
