package org.limiar.internal.app.analysis.histories;

import static org.limiar.internal.format.Type.Scalar.NUMBER;

import java.util.List;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.code.PatientCodes;

/** What happens to the first few simulated patients: {@code limiar histories}. */
public final class HistoriesKind implements AnalysisKind {
  private static final int USUAL = 5;
  private static final int MOST = 10_000;

  /** Bounds the memory: a history may have a step in every cycle. */
  private static final int MOST_STEPS = 2_000_000;

  @Override
  public String name() {
    return "histories";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.value("first", "N", NUMBER));
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    Model model = subject.model();
    Markov markov =
        model
            .markov()
            .orElseThrow(() -> PatientCodes.NOT_MARKOV.exception(model.structure().position()));
    long stepsEach =
        (long) markov.cycles()
            * model.strategies().size()
            * Math.max(1, model.study().subgroups().size());
    int most = (int) Math.max(1, Math.min(MOST, MOST_STEPS / stepsEach));
    int count = options.get("first").whole(1, most, Math.min(most, USUAL));
    Model followed = Markov.edited(model, m -> m.withPatients(m.patients().followed(count)));
    return work -> new HistoriesView(subject, followed).output(work);
  }
}
