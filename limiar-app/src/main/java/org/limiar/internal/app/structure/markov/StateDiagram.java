package org.limiar.internal.app.structure.markov;

import static org.limiar.internal.app.structure.StructureWording.describe;
import static org.limiar.internal.app.structure.StructureWording.written;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.app.present.Diagram;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.Payments;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.MoveTiming;
import org.limiar.internal.structure.markov.Patients;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The states of a Markov model, as a diagram and as a table of their moves and payments. */
record StateDiagram(Markov markov) {
  /** A state's id is its name. An arrow's id is the two names with a line break between. */
  Diagram diagram() {
    List<Diagram.State> states = new ArrayList<>();
    List<Diagram.Arrow> arrows = new ArrayList<>();
    for (Markov.State state : markov.states()) {
      states.add(new Diagram.State(state.name(), Text.of(state.name()), style(state)));
      for (Markov.Move move : moves(state)) {
        String id = state.name() + "\n" + move.target();
        arrows.add(new Diagram.Arrow(id, state.name(), move.target(), probability(move)));
      }
    }
    return Diagram.graph("states", Message.of("run.diagram"), states, arrows);
  }

  Table table() {
    Table.Builder table = Table.builder("states", "run.states");
    table.columns("run.state", "run.moves", "run.payments");
    for (Markov.State state : markov.states()) {
      List<Text> moves = new ArrayList<>();
      List<Text> payments = new ArrayList<>();
      describe(Message.of("run.per_year"), state.perYear(), payments);
      describe(Message.of("run.per_cycle"), state.perCycle(), payments);
      describe(Message.of("run.on_entry"), state.onEntry(), payments);
      for (Markov.Move move : moves(state)) {
        moves.add(Message.of("run.labelled", move.target(), probability(move)));
        describe(Message.of("patients.updates", move.target()), new Payments(move.update()), moves);
        describe(Message.of("run.on_move", move.target()), move.pay(), payments);
      }
      table.row(Text.of(state.name()), Text.joined("; ", moves), Text.joined("; ", payments));
    }
    return table.build();
  }

  /** The moves worth showing: in continuous time, merely staying is not one. */
  private List<Markov.Move> moves(Markov.State state) {
    List<Markov.Move> moves = new ArrayList<>(state.moves());
    if (markov.patients().method() != Patients.Method.CYCLES && state.hasCompetingMoves()) {
      moves.removeIf(move -> move.target().equals(state.name()) && changesNothing(move));
    }
    return moves;
  }

  private static boolean changesNothing(Markov.Move move) {
    return move.timing() == null && move.pay().isEmpty() && move.update().isEmpty();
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
    if (timing == null) {
      return move.probability().isRest() ? Message.of("run.rest") : written(move.probability());
    }
    String key = timing instanceof MoveTiming.Rate ? "patients.rate" : "patients.after";
    if (timing instanceof MoveTiming.ByCurve curve) {
      key = curve.resets() ? "patients.clock_reset" : "patients.clock_forward";
    }
    return Message.of(key, written(timing.formula()));
  }
}
