package org.limiar.internal.app.analysis.chain;

import static org.limiar.internal.format.Type.Scalar.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.chain.ModelChain;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.ChainCodes;
import org.limiar.internal.text.code.PatientCodes;

/** What can be said of a model's transition matrix without running it. */
public final class ChainKind implements AnalysisKind {
  @Override
  public String name() {
    return "chain";
  }

  @Override
  public List<Option> options() {
    return Stream.concat(
            Stream.of(
                Option.value("strategy", "NAME", Part.STRATEGY),
                Option.value("cycle", "K", NUMBER)),
            ChainOptions.OPTIONS.stream())
        .toList();
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    Model model = subject.model();
    Position file = model.origin().source().whole();
    Markov markov = model.markov().orElseThrow(() -> ChainCodes.NO_STATES.exception(file));
    if (markov.patients().areSimulated() && !markov.patients().resembleACohort()) {
      throw PatientCodes.NO_SINGLE_MATRIX.exception(markov.patients().position());
    }
    if (!model.study().subgroups().isEmpty()) {
      throw ChainCodes.SEVERAL_SUBGROUPS.exception(file);
    }
    List<String> plain =
        model.strategies().stream()
            .filter(Strategy.Plain.class::isInstance)
            .map(Strategy::name)
            .toList();
    String strategy =
        plain.get(
            Math.max(
                0, options.get("strategy").indexIn(plain, Message.of("chain.plain_strategy"))));
    OptionalInt cycle =
        options.has("cycle")
            ? OptionalInt.of(options.get("cycle").whole(1, markov.cycles(), 1))
            : OptionalInt.empty();
    ModelChain found = ModelChain.of(model, markov, strategy, cycle);
    ChainOptions questions = ChainOptions.read(options, found.chain(), found.start());
    List<Text> context = new ArrayList<>(List.of(Message.of("text.in_strategy", strategy)));
    cycle.ifPresent(k -> context.add(Message.of("text.in_cycle", k)));
    return work -> {
      ChainView view = new ChainView(found.chain(), questions, Optional.of(markov.cycle()));
      Block which = Block.note(Message.of("chain.which", context, markov.cycle()));
      List<Problem> warnings = model.origin().warnings();
      return new Output(
          SubjectView.document(subject, view.section().with(which).with(Block.problems(warnings))),
          view.json(warnings));
    };
  }
}
