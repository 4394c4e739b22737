package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;

/** What a file says of its setting. Texts may be empty. */
public record About(
    String title,
    String description,
    String currency,
    @Nullable Integer priceYear,
    @Nullable Formula population,
    List<Formula> thresholds)
    implements Serializable {

  public About withPopulation(@Nullable Formula size) {
    return new About(title, description, currency, priceYear, size, thresholds);
  }

  public About withThresholds(List<Formula> others) {
    return new About(title, description, currency, priceYear, population, others);
  }
}
