package org.limiar.internal.analysis.chain;

import static org.limiar.internal.format.Type.Scalar.NUMBER;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.ChainCodes;
import org.limiar.internal.text.code.PatientCodes;

/**
 * What can be said of a transition matrix without running a model: {@code limiar chain}.
 *
 * @param stationary a distribution over all the states for each recurrent class
 * @param inModel empty for a matrix from a table
 * @param warnings about the files that the chain was read from
 */
public record ChainResult(
    Chain chain,
    List<CommunicatingClass> classes,
    Optional<Absorption> absorption,
    List<double[]> stationary,
    Optional<Chain.Future> after,
    Optional<Chain.Path> path,
    Optional<InModel> inModel,
    List<Problem> warnings) {
  private static final List<Option> MATRIX =
      List.of(Option.value("strategy", "NAME", Part.STRATEGY), Option.value("cycle", "K", NUMBER));

  public static final Analysis<ChainResult> ANALYSIS =
      Analysis.of(
              "chain",
              Stream.concat(MATRIX.stream(), ChainOptions.OPTIONS.stream()).toList(),
              ChainResult::plan)
          .needing("markov");

  /** Which of a model's matrices it is, and how long a step lasts. */
  public record InModel(String strategy, OptionalInt cycle, Period step) {}

  public static ChainResult of(
      Chain chain, ChainOptions options, Optional<InModel> inModel, List<Problem> warnings) {
    List<CommunicatingClass> classes = CommunicatingClass.of(chain);
    Optional<Absorption> absorption = Absorption.of(chain, classes);
    List<double[]> stationary =
        classes.stream().filter(own -> own.recurrent()).map(own -> own.stationary(chain)).toList();
    Optional<double[]> start = options.start();
    Optional<Chain.Future> after =
        options.steps().stream().mapToObj(steps -> chain.after(steps, start)).findFirst();
    Optional<Chain.Path> path =
        options.path().isEmpty()
            ? Optional.empty()
            : Optional.of(chain.path(options.path(), start));
    return new ChainResult(chain, classes, absorption, stationary, after, path, inModel, warnings);
  }

  public boolean isIrreducible() {
    return classes.size() == 1;
  }

  public boolean isRegular() {
    return isIrreducible() && classes.get(0).period() == 1;
  }

  public boolean isAbsorbing() {
    return classes.stream().allMatch(own -> !own.recurrent() || own.isAbsorbing());
  }

  /** The states, class by class. */
  public List<Integer> canonicalOrder() {
    return classes.stream().flatMap(own -> own.states().stream()).toList();
  }

  private static Plan<ChainResult> plan(Subject subject, Field options) {
    Model model = subject.model();
    Position file = model.origin().source().whole();
    Markov markov = Markov.of(model).orElseThrow(() -> ChainCodes.NO_STATES.exception(file));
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
    int index = options.get("strategy").indexIn(plain, Message.of("chain.plain_strategy"));
    String strategy = plain.get(Math.max(0, index));
    Field given = options.get("cycle");
    OptionalInt cycle =
        given.isPresent()
            ? OptionalInt.of(given.whole(1, markov.cycles(), 1))
            : OptionalInt.empty();
    ModelChain found = ModelChain.of(model, markov, strategy, cycle);
    ChainOptions asked = ChainOptions.read(options, found.chain(), found.start());
    InModel which = new InModel(strategy, cycle, markov.cycle());
    return work -> of(found.chain(), asked, Optional.of(which), model.origin().warnings());
  }
}
