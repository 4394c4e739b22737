package org.limiar.internal.app.comparison;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.limiar.internal.model.Discount;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A discount rate in words, such as "2.5% (1.5% after 30 years)". */
public final class DiscountWording {
  private DiscountWording() {}

  public static Text of(Collection<Discount.Step> steps, Function<Discount.Step, Text> rate) {
    Text first = rate.apply(steps.iterator().next());
    List<Text> later =
        steps.stream()
            .skip(1)
            .<Text>map(step -> Message.of("run.rate_after", rate.apply(step), step.from()))
            .toList();
    return later.isEmpty()
        ? first
        : Message.of("run.stepped_rate", first, Text.joined(", ", later));
  }
}
