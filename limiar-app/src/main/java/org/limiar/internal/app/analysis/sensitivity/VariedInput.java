package org.limiar.internal.app.analysis.sensitivity;

import java.util.List;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Text;

/** A parameter or formula that is varied, and how its values are shown. */
public record VariedInput(Model model, String name) {

  public Text label() {
    return Text.of(VariedInputs.label(model, name));
  }

  public Figure show(double value) {
    if (VariedInputs.isPercentage(model, name)) {
      return new Figure(value, Figure.Style.PERCENT, Math.abs(value) < 0.01 ? 6 : 2, "");
    }
    return isMoney()
            && (Math.abs(value) >= 1 || Math.abs(100 * value - Math.rint(100 * value)) < 1e-9)
        ? Figure.roundMoney(value, model.metadata().currency())
        : Figure.of(value);
  }

  public Axis axis() {
    if (VariedInputs.isPercentage(model, name)) {
      return Axis.percent(label());
    }
    return isMoney() ? Axis.money(label(), model.metadata().currency()) : Axis.plain(label());
  }

  private boolean isMoney() {
    String currency = model.metadata().currency();
    return !currency.isEmpty()
        && model.definitions().get(name).orElse(null) instanceof Parameter parameter
        && List.of(currency, Figure.currencyPrefix(currency).strip())
            .contains(parameter.notes().unit());
  }
}
