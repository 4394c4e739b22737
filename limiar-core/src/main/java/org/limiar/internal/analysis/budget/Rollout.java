package org.limiar.internal.analysis.budget;

import java.util.List;
import java.util.Map;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Substitution;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Population;
import org.limiar.internal.text.code.ModelCodes;

/**
 * Who enters in each year of a budget, and what they get.
 *
 * @param entering for each year, the people of the whole model who enter at its start
 * @param current the mix without the change; what it leaves goes to the first strategy
 * @param uptake the mix with the change; what it leaves is divided as in the current one
 */
record Rollout(List<Formula> entering, MarketShares current, MarketShares uptake) {
  /** The name by which {@link #entering} knows the model's population. */
  static final String POPULATION = "population";

  static final int MOST_YEARS = 5;

  int years() {
    return entering.size();
  }

  /** By year. A subgroup has its weight's share of the people. */
  double[] people(Population part, double population) {
    Definitions definitions = part.model().definitions();
    Substitution whole =
        new Substitution(definitions.has(POPULATION) ? Map.of() : Map.of(POPULATION, population));
    double[] people = new double[years()];
    for (int year = 0; year < people.length; year++) {
      double count = Inputs.value(definitions, whole.in(entering.get(year)));
      if (count < 0) {
        throw ModelCodes.NEGATIVE.exception(entering.get(year).position(), count);
      }
      people[year] = part.weight() * count;
    }
    return people;
  }
}
