package org.limiar.internal.app.analysis.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.analysis.chain.Absorption;
import org.limiar.internal.analysis.chain.Chain;
import org.limiar.internal.analysis.chain.CommunicatingClass;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Diagram;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.Period;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** A chain's structure, long run and answers, for people and for programs. */
public final class ChainView {
  /** Wider matrices are left to the CSV and JSON. */
  private static final int WIDEST_SHOWN = 12;

  private final Chain chain;
  private final Optional<Period> stepLength;
  private final List<CommunicatingClass> classes;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Object> json = new LinkedHashMap<>();

  public ChainView(Chain chain, ChainOptions questions, Optional<Period> stepLength) {
    this.chain = chain;
    this.stepLength = stepLength;
    classes = CommunicatingClass.of(chain);
    structure();
    Absorption.of(chain, classes).ifPresent(this::absorption);
    stationary();
    questions.steps().ifPresent(steps -> steps(steps, questions.start()));
    if (!questions.path().isEmpty()) {
      path(questions.path(), questions.start());
    }
  }

  public Section section() {
    return Section.of(Text.EMPTY, blocks);
  }

  /** {@code warnings} are those about the files that the chain was read from. */
  public Map<String, Object> json(List<Problem> warnings) {
    Map<String, Object> all = new LinkedHashMap<>(json);
    all.put("warnings", warnings);
    return all;
  }

  private void structure() {
    boolean irreducible = classes.size() == 1;
    int period = classes.get(0).period();
    boolean absorbing = classes.stream().allMatch(c -> !c.recurrent() || c.isAbsorbing());
    String kind =
        irreducible
            ? (period == 1 ? "regular" : "periodic")
            : absorbing ? "absorbing" : "reducible";
    blocks.add(Block.verdict(Message.of("chain.is_" + kind, period, classes.size())));
    Table.Builder table =
        Table.builder("classes", Message.of("chain.classes"))
            .columns(
                Message.of("run.states"), Message.of("chain.kind"), Message.of("chain.period"));
    List<Object> listed = new ArrayList<>();
    for (CommunicatingClass group : classes) {
      String word =
          group.isAbsorbing() ? "absorbing" : group.recurrent() ? "recurrent" : "transient";
      table.row(
          label(group),
          Message.of("chain." + word),
          group.period() == 0 ? Text.EMPTY : Figure.of(group.period()));
      listed.add(
          Json.object(
              "states",
              names(group.states()),
              "kind",
              word,
              "period",
              group.period() == 0 ? null : group.period()));
    }
    blocks.add(table.build());
    List<Integer> order = classes.stream().flatMap(group -> group.states().stream()).toList();
    double[][] canonical =
        order.stream()
            .map(i -> order.stream().mapToDouble(j -> chain.p()[i][j]).toArray())
            .toArray(double[][]::new);
    matrix("canonical", Message.of("chain.canonical"), names(order), names(order), canonical);
    blocks.add(diagram());
    json.putAll(
        Json.object(
            "states",
            chain.states(),
            "matrix",
            chain.p(),
            "classes",
            listed,
            "irreducible",
            irreducible,
            "regular",
            irreducible && period == 1,
            "absorbing",
            absorbing,
            "canonical",
            Json.object("states", names(order), "matrix", canonical)));
  }

  private void absorption(Absorption absorption) {
    List<String> from = names(absorption.transients());
    matrix("fundamental", Message.of("chain.fundamental"), from, from, absorption.visits());
    Table.Builder table =
        Table.builder("time_to_absorption", Message.of("chain.time"))
            .columns(Message.of("chain.from"), Message.of("chain.steps"));
    stepLength.ifPresent(length -> table.columns(Message.of("chain.years")));
    for (int i = 0; i < from.size(); i++) {
      double steps = absorption.steps()[i];
      List<Text> row = new ArrayList<>(List.of(Text.of(from.get(i)), Figure.of(steps)));
      stepLength.ifPresent(length -> row.add(Figure.of(steps * length.years())));
      table.row(row);
    }
    blocks.add(table.build());
    List<String> ends =
        absorption.ends().stream().map(end -> String.join(", ", names(end.states()))).toList();
    matrix("absorption", Message.of("chain.absorption"), from, ends, absorption.probabilities());
    json.put(
        "absorption",
        Json.object(
            "from", from,
            "fundamental", absorption.visits(),
            "steps", absorption.steps(),
            "years",
                stepLength.map(
                    length ->
                        Arrays.stream(absorption.steps()).map(n -> n * length.years()).toArray()),
            "into", absorption.ends().stream().map(end -> names(end.states())).toList(),
            "probabilities", absorption.probabilities()));
  }

  private void stationary() {
    List<CommunicatingClass> recurrent =
        classes.stream().filter(CommunicatingClass::recurrent).toList();
    List<double[]> shares = recurrent.stream().map(group -> group.stationary(chain)).toList();
    Table.Builder table =
        Table.builder("stationary", Message.of("chain.stationary"))
            .columns(
                Message.of("run.state"), Message.of("chain.share"), Message.of("chain.return"));
    for (int c = 0; c < recurrent.size(); c++) {
      for (int state : recurrent.get(c).states()) {
        double share = shares.get(c)[state];
        table.row(Text.of(chain.states().get(state)), Figure.of(share), Figure.of(1 / share));
      }
    }
    blocks.add(
        table
            .note(recurrent.size() > 1 ? Message.of("chain.several_stationary") : Text.EMPTY)
            .build());
    json.put("stationary", shares);
  }

  private void steps(int steps, Optional<double[]> start) {
    double[][] power = chain.power(steps);
    matrix("after_steps", Message.of("chain.after", steps), chain.states(), chain.states(), power);
    Optional<double[]> after = start.map(shares -> chain.after(shares, steps));
    if (after.isPresent()) {
      Table.Builder table =
          Table.builder("distribution", Message.of("chain.distribution", steps))
              .columns(
                  Message.of("run.state"),
                  Message.of("chain.at_start"),
                  Message.of("chain.at_end"));
      for (int s = 0; s < chain.size(); s++) {
        table.row(
            Text.of(chain.states().get(s)),
            Figure.of(start.orElseThrow()[s]),
            Figure.of(after.get()[s]));
      }
      blocks.add(table.build());
    }
    json.put("after", Json.object("steps", steps, "matrix", power, "distribution", after));
  }

  private void path(List<Chain.Visit> path, Optional<double[]> start) {
    List<Message> visits =
        path.stream()
            .map(v -> Message.of("chain.visit", chain.states().get(v.state()), v.step()))
            .toList();
    double conditional = chain.conditional(path);
    Optional<Double> joint = start.map(shares -> chain.joint(shares, path));
    if (path.size() > 1) {
      blocks.add(
          Block.paragraph(
              Message.of(
                  "chain.conditional",
                  visits.get(0),
                  visits.subList(1, visits.size()),
                  conditional)));
    }
    joint.ifPresent(p -> blocks.add(Block.paragraph(Message.of("chain.joint", visits, p))));
    json.put("path", Json.object("given_first", conditional, "from_start", joint));
  }

  private Diagram diagram() {
    List<Diagram.State> states = new ArrayList<>();
    List<Diagram.Arrow> arrows = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      String name = chain.states().get(i);
      states.add(
          new Diagram.State(
              name,
              Text.of(name),
              chain.p()[i][i] == 1 ? Diagram.Style.ABSORBING : Diagram.Style.PLAIN));
      for (int j = 0; j < chain.size(); j++) {
        if (chain.p()[i][j] > 0) {
          arrows.add(
              new Diagram.Arrow(
                  i + "-" + j,
                  name,
                  chain.states().get(j),
                  Figure.significant(chain.p()[i][j], 3)));
        }
      }
    }
    return Diagram.graph("chain", Message.of("run.diagram"), states, arrows);
  }

  private void matrix(
      String id, Text title, List<String> rows, List<String> columns, double[][] values) {
    if (columns.size() > WIDEST_SHOWN) {
      blocks.add(Block.note(Message.of("chain.too_wide", title, id)));
      blocks.add(
          Dataset.of(
              id,
              List.of("from", "to", "value"),
              out -> {
                for (int i = 0; i < rows.size(); i++) {
                  for (int j = 0; j < columns.size(); j++) {
                    out.row(rows.get(i), columns.get(j), values[i][j]);
                  }
                }
              }));
      return;
    }
    Table.Builder table =
        Table.builder(id, title)
            .columns(Message.of("chain.from"))
            .columns(columns.stream().map(Text::of).toList());
    for (int i = 0; i < rows.size(); i++) {
      List<Text> row = new ArrayList<>(List.of(Text.of(rows.get(i))));
      Arrays.stream(values[i]).forEach(value -> row.add(Figure.of(value)));
      table.row(row);
    }
    blocks.add(table.build());
  }

  private Text label(CommunicatingClass group) {
    return Text.of(String.join(", ", names(group.states())));
  }

  private List<String> names(List<Integer> states) {
    return states.stream().map(chain.states()::get).toList();
  }
}
