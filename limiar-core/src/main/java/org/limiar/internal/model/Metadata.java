package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Translations;

/**
 * What a file says of its setting. Texts may be empty.
 *
 * @param report the authors' own words on some topics
 */
public record Metadata(
    String title,
    String description,
    String currency,
    @Nullable Integer priceYear,
    @Nullable Formula population,
    List<Formula> thresholds,
    Map<CheersTopic, String> report,
    Translations translations)
    implements Serializable {

  public Metadata withPopulation(@Nullable Formula size) {
    return new Metadata(
        title, description, currency, priceYear, size, thresholds, report, translations);
  }

  public Metadata withThresholds(List<Formula> others) {
    return new Metadata(
        title, description, currency, priceYear, population, others, report, translations);
  }
}
