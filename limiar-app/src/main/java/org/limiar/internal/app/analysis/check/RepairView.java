package org.limiar.internal.app.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.limiar.internal.app.comparison.RelationText;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.audit.Repair;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** What a mechanical fix does to the verdict. */
record RepairView(Repair repair) {
  Text sentence() {
    Model model = repair.model();
    Wording wording = new Wording(model);
    int strategy = repair.strategy();
    if (strategy == 0) {
      return Message.of("check.with", repair.change(), totalsMoved(wording));
    }
    Text from = RelationText.of(model, repair.before().increment(strategy));
    Text to = RelationText.of(model, repair.after().increment(strategy));
    Text pair = Message.of("check.against", wording.strategy(strategy), wording.strategy(0));
    Text moved = RelationText.change(pair, from, to);
    if (repair.endsDominance()) {
      moved = Message.of("check.dominance_ends", moved);
    }
    OptionalInt best = repair.after().bestAtThreshold();
    if (!repair.before().bestAtThreshold().equals(best)) {
      moved = Message.of("check.choice_changes", moved, wording.strategy(best.orElseThrow()));
    }
    return Message.of("check.with", repair.change(), moved);
  }

  Map<String, Object> json() {
    return Json.object(
        "change", repair.change(),
        "summary", sentence(),
        "changes_verdict", repair.changesVerdict(),
        "before", json(repair.before()),
        "after", json(repair.after()));
  }

  private Map<String, Object> json(Comparison comparison) {
    return RelationText.json(repair.model(), comparison, comparison.bestAtThreshold());
  }

  private Text totalsMoved(Wording wording) {
    double[] was = repair.before().totals().get(0);
    double[] is = repair.after().totals().get(0);
    List<Text> moved = new ArrayList<>();
    for (int o = 0; o < was.length; o++) {
      if (Increment.difference(is[o], was[o]) != 0) {
        Text from = wording.amount(o, was[o]);
        moved.add(
            Message.of("check.total_goes", wording.outcome(o), from, wording.amount(o, is[o])));
      }
    }
    return moved.isEmpty() ? Message.of("check.no_change") : Message.of("audit.list", moved);
  }
}
