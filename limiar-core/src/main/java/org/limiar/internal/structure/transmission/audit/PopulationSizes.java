package org.limiar.internal.structure.transmission.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
    List<Transmission.Move> moves = new ArrayList<>();
    system.flows().forEach(flow -> moves.add(flow.move()));
    system.events().forEach(event -> moves.addAll(event.moves()));
    List<Finding> found = isolated(moves, subject);
    for (List<Integer> population : populations(moves)) {
      drift(population, subject).ifPresent(found::add);
    }
    return found;
  }

  /** Those that start empty are left to {@link EmptyCompartments}. */
  private List<Finding> isolated(List<Transmission.Move> moves, AuditedModel subject) {
    Set<Integer> touched = new HashSet<>();
    moves.forEach(move -> Collections.addAll(touched, move.from(), move.to()));
    List<Finding> found = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> family : system.families().entrySet()) {
      List<Integer> members = family.getValue();
      boolean empty = !subject.runs().isEmpty() && size(subject.runs().get(0), members, 0) == 0;
      if (!empty && Collections.disjoint(touched, members)) {
        Position at = system.compartments().get(members.get(0)).position();
        found.add(
            Finding.note(AuditCodes.ISOLATED_COMPARTMENT, family.getKey(), at, family.getKey()));
      }
    }
    return found;
  }

  /** The strata of a compartment belong together, whether or not a flow links them. */
  private Collection<List<Integer>> populations(List<Transmission.Move> moves) {
    int[] parent = IntStream.range(0, system.compartments().size()).toArray();
    system.families().values().forEach(members -> members.forEach(c -> parent[c] = members.get(0)));
    for (Transmission.Move move : moves) {
      if (move.from() != Transmission.OUTSIDE && move.to() != Transmission.OUTSIDE) {
        parent[root(parent, move.from())] = root(parent, move.to());
      }
    }
    Map<Integer, List<Integer>> populations = new LinkedHashMap<>();
    for (int c = 0; c < parent.length; c++) {
      populations.computeIfAbsent(root(parent, c), root -> new ArrayList<>()).add(c);
    }
    return populations.values();
  }

  /** The "find" of the union-find algorithm, with path halving. */
  private static int root(int[] parent, int compartment) {
    int root = compartment;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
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
      // Births may go to compartments of their own (a vaccine at birth), which offset the change.
      List<Integer> all = IntStream.range(0, system.compartments().size()).boxed().toList();
      boolean offset =
          Math.abs(size(run, all, end) - size(run, all, 0)) < Math.abs(last - first) / 2;
      if (!offset && first > 0 && Math.abs(last / first - 1) > NOTICEABLE) {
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
