package org.limiar.internal.read;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.TEXT;
import static org.limiar.internal.format.Type.mapping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.ModelCodes;

/** Reads the strategies. */
public final class StrategyReader {
  public static final Keys KEYS =
      Keys.of("strategy")
          .key("set", DefinitionReader.SET)
          .key("upfront", Type.payments())
          .key("label", TEXT)
          .key("tree", new Type.Named("tree"))
          .key("mix", mapping(Part.STRATEGY, FORMULA));

  private static final int MOST_STRATEGIES = 1_000;

  private StrategyReader() {}

  public static List<Strategy> read(Field strategies, DefinitionReader reader, Definitions base) {
    List<Field> entries = strategies.entries();
    if (entries.size() > MOST_STRATEGIES) {
      throw ModelCodes.TOO_MANY_ENTRIES.exception(
          strategies.position(), "strategies", MOST_STRATEGIES);
    }
    if (entries.isEmpty() && strategies.isPresent()) {
      strategies.reject(ModelCodes.NO_STRATEGY);
    }
    List<String> names = entries.stream().map(Field::key).toList();
    List<Strategy> all = new ArrayList<>();
    for (Field entry : entries) {
      all.add(entry.has("mix") ? mix(entry, names) : plain(entry, reader, base));
    }
    checkCircles(all, strategies.problems());
    return List.copyOf(all);
  }

  /** Among shares that sum to 1, only one can be what the others leave. */
  public static void checkRest(Collection<Formula> shares, Problems problems) {
    shares.stream()
        .filter(Formula::isRest)
        .skip(1)
        .forEach(second -> problems.add(ModelCodes.SECOND_REST.error(second.position())));
  }

  private static Strategy plain(Field entry, DefinitionReader reader, Definitions base) {
    entry.allow(KEYS);
    Definitions set = reader.set(entry.get("set"), base);
    for (Parameter parameter : set.ofKind(Parameter.class)) {
      if (parameter.distribution() != null || parameter.range() != null) {
        Position at = parameter.position();
        entry.problems().add(ModelCodes.UNCERTAIN_IN_STRATEGY.error(at, parameter.name()));
      }
    }
    return new Strategy.Plain(
        entry.key(), entry.position(), entry.label(), set, entry.get("upfront").payments());
  }

  private static Strategy mix(Field entry, List<String> names) {
    entry.allow(KEYS.only("mix", "label"));
    Field mix = entry.get("mix");
    Map<String, Formula> shares = new LinkedHashMap<>();
    for (Field share : mix.nonEmptyEntries()) {
      if (share.checkKeyIn(names, Message.of("model.strategy"))) {
        shares.put(share.key(), share.share());
      }
    }
    checkRest(shares.values(), entry.problems());
    return new Strategy.Mix(
        entry.key(), mix.position(), entry.label(), Collections.unmodifiableMap(shares));
  }

  private static void checkCircles(List<Strategy> strategies, Problems problems) {
    List<Strategy> ordered = Strategy.partsFirst(strategies);
    for (Strategy strategy : strategies) {
      if (ordered.size() < strategies.size() && !ordered.contains(strategy)) {
        problems.add(ModelCodes.CIRCULAR_MIX.error(strategy.position(), strategy.name()));
        return;
      }
    }
  }
}
