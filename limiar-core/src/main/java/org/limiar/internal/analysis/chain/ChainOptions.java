package org.limiar.internal.analysis.chain;

import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.either;
import static org.limiar.internal.format.Type.listOf;
import static org.limiar.internal.format.Type.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.limiar.internal.compile.Shares;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.code.ChainCodes;
import org.limiar.internal.yaml.Yaml;

/**
 * What the user asks of a chain besides its structure.
 *
 * @param path in order of time; may be empty
 */
public record ChainOptions(OptionalInt steps, Optional<double[]> start, List<Chain.Visit> path) {
  public static final List<Option> OPTIONS =
      List.of(
          Option.value("steps", "N", NUMBER),
          Option.value("start", "STATE|[P, …]", either(Part.STATE, listOf(NUMBER))),
          Option.named("at", "STEP=STATE", mapping(NUMBER, Part.STATE)));

  private static final int MOST_STEPS = 1_000_000;

  public static ChainOptions read(Field options, Chain chain, Optional<double[]> usualStart) {
    List<Chain.Visit> path = new ArrayList<>();
    for (Field visit : options.get("at").entries()) {
      Yaml key = new Yaml.Scalar(visit.key(), visit.position());
      int step = new Field(visit.reading(), "at", visit.position(), key).whole(0, MOST_STEPS, 0);
      path.add(new Chain.Visit(step, visit.indexIn(chain.states(), Message.of("model.state"))));
    }
    path.sort(Comparator.comparingInt(Chain.Visit::step));
    Field steps = options.get("steps");
    return new ChainOptions(
        steps.isPresent() ? OptionalInt.of(steps.whole(0, MOST_STEPS, 1)) : OptionalInt.empty(),
        options.has("start") ? Optional.of(start(options.get("start"), chain)) : usualStart,
        path);
  }

  private static double[] start(Field start, Chain chain) {
    if (!start.isList()) {
      int state = start.indexIn(chain.states(), Message.of("model.state"));
      return IntStream.range(0, chain.size()).mapToDouble(s -> s == state ? 1 : 0).toArray();
    }
    double[] shares = start.list(chain.size()).stream().mapToDouble(Field::amount).toArray();
    if (shares.length != chain.size()
        || Math.abs(Arrays.stream(shares).sum() - 1) > Shares.SUM_TOLERANCE) {
      start.reject(ChainCodes.BAD_START, chain.size());
    }
    return shares;
  }
}
