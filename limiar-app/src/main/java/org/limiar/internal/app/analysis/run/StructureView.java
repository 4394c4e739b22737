package org.limiar.internal.app.analysis.run;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Diagram;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.structure.markov.PatientWording;
import org.limiar.internal.app.structure.transmission.FlowView;
import org.limiar.internal.app.structure.tree.TreeView;
import org.limiar.internal.model.Payments;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.MoveTiming;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The state diagram, and the tree with its paths. */
public record StructureView(BaseCase base) {
  public Section section() {
    List<Block> blocks = new ArrayList<>();
    if (base.model().structure() instanceof Tree) {
      blocks.addAll(new TreeView(base).blocks());
    } else if (base.model().structure() instanceof Transmission system) {
      blocks.addAll(new FlowView(system).blocks(base));
    }
    base.model()
        .markov()
        .ifPresent(markov -> blocks.addAll(List.of(diagram(markov), moves(markov))));
    return Section.of(Message.of("run.structure"), blocks).reportOnly();
  }

  /** A state's id is its name, and an arrow's is its two states' with a line break between. */
  public static Diagram diagram(Markov markov) {
    List<Diagram.State> states = new ArrayList<>();
    List<Diagram.Arrow> arrows = new ArrayList<>();
    for (Markov.State state : markov.states()) {
      states.add(new Diagram.State(state.name(), Text.of(state.name()), style(state)));
      for (Markov.Move move : PatientWording.moves(markov, state)) {
        String id = state.name() + "\n" + move.target();
        arrows.add(new Diagram.Arrow(id, state.name(), move.target(), probability(move)));
      }
    }
    return Diagram.graph("states", Message.of("run.diagram"), states, arrows);
  }

  private static Diagram.Style style(Markov.State state) {
    if (state.dead()) {
      return Diagram.Style.DEAD;
    }
    if (!state.start().isZero()) {
      return Diagram.Style.START;
    }
    return state.moves().isEmpty() ? Diagram.Style.ABSORBING : Diagram.Style.PLAIN;
  }

  private static Text probability(Markov.Move move) {
    MoveTiming timing = move.timing();
    if (timing != null) {
      return PatientWording.timing(timing, InputsView.written(timing.formula()));
    }
    return move.probability().isRest()
        ? Message.of("run.rest")
        : InputsView.written(move.probability());
  }

  private static Table moves(Markov markov) {
    Table.Builder table =
        Table.builder("states", Message.of("run.states"))
            .columns(Message.of("run.state"), Message.of("run.moves"), Message.of("run.payments"));
    for (Markov.State state : markov.states()) {
      List<Text> moves = new ArrayList<>();
      List<Text> payments = new ArrayList<>();
      describe(Message.of("run.per_year"), state.perYear(), payments);
      describe(Message.of("run.per_cycle"), state.perCycle(), payments);
      describe(Message.of("run.on_entry"), state.onEntry(), payments);
      for (Markov.Move move : PatientWording.moves(markov, state)) {
        moves.add(Message.of("run.labelled", move.target(), probability(move)));
        describe(Message.of("patients.updates", move.target()), new Payments(move.update()), moves);
        describe(Message.of("run.on_move", move.target()), move.pay(), payments);
      }
      table.row(Text.of(state.name()), Text.joined("; ", moves), Text.joined("; ", payments));
    }
    return table.build();
  }

  /** Adds "when: outcome = amount, …" unless there is nothing to pay. */
  public static void describe(Text when, Payments payments, List<Text> into) {
    List<Text> amounts = new ArrayList<>();
    payments
        .amounts()
        .forEach(
            (outcome, amount) ->
                amounts.add(Message.of("model.equals", outcome, InputsView.written(amount))));
    if (!amounts.isEmpty()) {
      into.add(Message.of("run.labelled", when, Text.joined(", ", amounts)));
    }
  }
}
