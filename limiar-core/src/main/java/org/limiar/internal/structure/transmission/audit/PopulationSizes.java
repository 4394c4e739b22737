package org.limiar.internal.structure.transmission.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.QuotedNames;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/**
 * Compartments that flows link are one population, such as people or mosquitoes. The engine moves
 * individuals without loss, so a population changes only by the births and deaths that are written.
 */
public record PopulationSizes(Transmission system) implements Rule<AuditedModel> {
  private static final double NOTICEABLE = 0.05;

  @Override
  public List<Finding> check(AuditedModel subject) {

    List<Transmission.Move> moves =
        Stream.concat(
                system.flows().stream().map(Transmission.Flow::move),
                system.events().stream().flatMap(event -> event.moves().stream()))
            .toList();
    List<Finding> found = new ArrayList<>(untouched(moves, subject));
    for (List<Integer> population : populations(moves)) {
      drift(population, subject).ifPresent(found::add);
    }
    return found;
  }

  /** Those that start empty are left to {@link EmptyCompartments}. */
  private List<Finding> untouched(List<Transmission.Move> moves, AuditedModel subject) {
    Set<Integer> touched =
        moves.stream()
            .flatMap(move -> Stream.of(move.from(), move.to()))
            .collect(Collectors.toSet());
    List<Finding> found = new ArrayList<>();
    system
        .families()
        .forEach(
            (family, members) -> {
              boolean empty =
                  !subject.runs().isEmpty() && size(subject.runs().get(0), members, 0) == 0;
              if (!empty && members.stream().noneMatch(touched::contains)) {
                found.add(
                    Finding.note(
                        AuditCodes.ISOLATED_COMPARTMENT,
                        family,
                        system.compartments().get(members.get(0)).position(),
                        family));
              }
            });
    return found;
  }

  /** The strata of a compartment belong together, whether or not a flow links them. */
  private Collection<List<Integer>> populations(List<Transmission.Move> moves) {
    int[] leader = IntStream.range(0, system.compartments().size()).toArray();
    system.families().values().forEach(members -> members.forEach(c -> leader[c] = members.get(0)));
    for (Transmission.Move move : moves) {
      if (move.from() != Transmission.OUTSIDE && move.to() != Transmission.OUTSIDE) {
        leader[head(leader, move.from())] = head(leader, move.to());
      }
    }
    return IntStream.range(0, leader.length)
        .boxed()
        .collect(
            Collectors.groupingBy(c -> head(leader, c), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static int head(int[] leader, int compartment) {
    int head = compartment;
    while (leader[head] != head) {
      leader[head] = leader[leader[head]];
      head = leader[head];
    }
    return head;
  }

  /** A lone compartment that grows is a counter or a reservoir, not a population. */
  private Optional<Finding> drift(List<Integer> population, AuditedModel subject) {
    List<String> families =
        population.stream().map(c -> system.compartments().get(c).family()).distinct().toList();
    for (int s = 0; families.size() > 1 && s < subject.runs().size(); s++) {
      StrategyRun run = subject.runs().get(s);
      double first = size(run, population, 0);
      int end = Objects.requireNonNull(run.timeline()).periods();
      double last = size(run, population, end);
      // Births may go to compartments of their own, as with a vaccine at birth; the whole then
      // holds.
      List<Integer> all = IntStream.range(0, system.compartments().size()).boxed().toList();
      boolean madeUp =
          Math.abs(size(run, all, end) - size(run, all, 0)) < Math.abs(last - first) / 2;
      if (!madeUp && first > 0 && Math.abs(last / first - 1) > NOTICEABLE) {
        Position at = system.compartments().get(population.get(0)).position();
        List<Text> names = QuotedNames.some(families.stream().map(QuotedNames::quoted).toList());
        return Optional.of(
            Finding.note(
                    AuditCodes.POPULATION_CHANGES,
                    families.get(0),
                    at,
                    names,
                    Figure.significant(first, 3),
                    Figure.significant(last, 3))
                .within(Message.of("text.in_strategy", subject.model().strategyNames().get(s))));
      }
    }
    return Optional.empty();
  }

  private static double size(StrategyRun run, List<Integer> compartments, int point) {
    double[][] occupancy = Objects.requireNonNull(run.timeline()).occupancy();
    return compartments.stream().mapToDouble(c -> occupancy[c][point]).sum();
  }
}
