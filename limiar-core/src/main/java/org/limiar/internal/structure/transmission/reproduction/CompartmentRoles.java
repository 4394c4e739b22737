package org.limiar.internal.structure.transmission.reproduction;

import static org.limiar.internal.structure.transmission.Transmission.OUTSIDE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.reproduction.CompartmentLinks.Link;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Reason;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Withheld;
import org.limiar.internal.text.Position;

/**
 * Which compartments are infected, and which hold people who never were: as the model names them,
 * or else as its flows suggest.
 */
final class CompartmentRoles {
  /** A group up to this share of its possible origins is so small that its origin is ignored. */
  private static final double SEED = 0.02;

  /** Susceptibilities that differ by less are the same. */
  private static final double ROUNDING = 1 + 1e-9;

  /** How many times faster than the never infected the recovered may catch imported infections. */
  private static final double ENHANCEMENT = 10;

  final BitSet infected;
  final BitSet neverInfected;

  /** The flows that, where they infect with no infected contact, import cases (not relapses). */
  final BitSet imports = new BitSet();

  private final Transmission model;
  private final CompartmentLinks links;
  private final double[] start;

  /** The compartments that count as never infected, but may also hold recovered people. */
  private final BitSet mixed = new BitSet();

  /** The part of {@link #mixed} that only infection fills during the burn-in. */
  private final BitSet recovered = new BitSet();

  /** The {@code start} is the state as the file gives it, before any burn-in. */
  CompartmentRoles(Transmission model, CompartmentLinks links, double[] start) {
    this.model = model;
    this.links = links;
    this.start = start;
    BitSet namedFree = setOf(model.named().infectionFree()::contains);
    BitSet named = setOf(model.named().infected()::contains);
    BitSet surelyInfected = named.isEmpty() ? infectiousOrLatent(namedFree) : named;
    neverInfected = namedFree.isEmpty() ? reachedWithoutInfection(surelyInfected) : namedFree;
    findImports(surelyInfected);
    infected =
        named.isEmpty()
            ? links.feeding(
                surelyInfected,
                c -> links.afterInfection.get(c) && !neverInfected.get(c),
                imports::get)
            : named;
    mixed.or(setOf(this::takesInTheRecovered));
    for (int before = 0; mixed.cardinality() > before; ) {
      before = mixed.cardinality();
      links.internal().filter(this::passesOnTheRecovered).forEach(link -> mixed.set(link.to()));
    }
  }

  /**
   * Decides the past of those who start where both infection and vaccination lead. A burn-in stands
   * for that past, so they had the infection if nothing else brings anyone there during it.
   *
   * @param burnIn from a state to the end of a burn-in without infection
   */
  void learnFrom(Function<double[], Optional<double[]>> burnIn) {
    BitSet unmixed = neverInfectedBut(mixed);
    if (mixed.isEmpty() || Arrays.equals(movedBackTo(unmixed), movedBackTo(neverInfected))) {
      return;
    }
    BitSet vaccinated = reachableUninfected(unmixed, infected);
    burnIn
        .apply(movedBackTo(unmixed))
        .ifPresent(
            end ->
                recovered.or(
                    setOf(c -> mixed.get(c) && vaccinated.get(c) && end[c] == 0 && isMortal(c))));
  }

  /** The reason, if any, why no reproduction number can be based on these roles. */
  Optional<Withheld> obstacle() {
    if (links.all.stream().noneMatch(link -> link.infection() && neverInfected.get(link.from()))) {
      return Optional.of(new Withheld(Reason.NO_SUSCEPTIBLE, List.of()));
    }
    BitSet latent = links.feeding(infected, mixed::get, k -> links.all.get(k).infection());
    latent.andNot(infected);
    if (!latent.isEmpty()
        && model.named().infected().isEmpty()
        && model.named().infectionFree().isEmpty()) {
      return Optional.of(new Withheld(Reason.MAYBE_INFECTED, names(latent)));
    }
    BitSet unlisted =
        setOf(
            c ->
                start[c] > 0
                    && !infected.get(c)
                    && !neverInfected.get(c)
                    && !links.afterInfection.get(c)
                    && origins(c).isEmpty());
    return unlisted.isEmpty()
        ? Optional.empty()
        : Optional.of(new Withheld(Reason.UNLISTED, names(unlisted)));
  }

  /**
   * The starting state as it would be if nobody had ever been infected: people go back to where
   * they caught the infection, and reservoirs are emptied.
   *
   * @param otherwise whether to decide the other way for those who are {@link #uncertain}
   */
  double[] withoutInfection(boolean otherwise) {
    return otherwise
        ? movedBackTo(neverInfectedBut(mixed), this::hasSeveralOrigins)
        : movedBackTo(neverInfectedBut(recovered));
  }

  /** The compartments whose starting members have a past that can only be guessed. */
  BitSet uncertain() {
    IntPredicate open = c -> mixed.get(c) && !recovered.get(c);
    return setOf(
        c ->
            model.named().infectionFree().isEmpty()
                && start[c] > 0
                && ((neverInfected.get(c) && !recovered.get(c))
                    ? open.test(c)
                    : hasSeveralOrigins(c) || origins(c).stream().anyMatch(open::test)));
  }

  /** Leaves out counters, and reservoirs into which this strategy lets nobody shed. */
  List<String> neverInfectedNames() {
    BitSet people = setOf(c -> start[c] > 0);
    links.all.stream().filter(Link::infection).flatMapToInt(Link::others).forEach(people::clear);
    links
        .internal()
        .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
        .forEach(people::set);
    people.and(neverInfectedBut(recovered));
    return names(people);
  }

  /** The compartments that are not infected, but that {@link #withoutInfection} empties. */
  List<String> recoveredNames() {
    return names(
        setOf(
            c ->
                start[c] > 0
                    && !infected.get(c)
                    && (!neverInfected.get(c) || recovered.get(c))
                    && !origins(c).isEmpty()));
  }

  List<String> names(BitSet compartments) {
    return compartments.stream().mapToObj(c -> model.compartments().get(c).name()).toList();
  }

  /** The starting state, with everyone outside {@code kept} put back in their likeliest origin. */
  private double[] movedBackTo(BitSet kept) {
    return movedBackTo(kept, c -> false);
  }

  private double[] movedBackTo(BitSet kept, IntPredicate toLeastLikely) {
    double[] state = start.clone();
    for (int c = 0; c < links.size; c++) {
      if (start[c] > 0 && !kept.get(c)) {
        List<Integer> origins = origins(c, kept);
        state[c] -= start[c];
        if (!origins.isEmpty()) {
          state[origins.get(toLeastLikely.test(c) ? origins.size() - 1 : 0)] += start[c];
        }
      }
    }
    return state;
  }

  private BitSet neverInfectedBut(BitSet others) {
    return setOf(c -> neverInfected.get(c) && !others.get(c));
  }

  /** Where nobody dies, a burn-in does not replace the people that it starts with. */
  private boolean isMortal(int c) {
    BitSet later = reachableUninfected(only(c), infected);
    return links.all.stream().anyMatch(link -> link.to() == OUTSIDE && later.get(link.from()));
  }

  private BitSet infectiousOrLatent(BitSet free) {
    BitSet infectious = new BitSet();
    links.all.stream()
        .filter(Link::infection)
        .flatMapToInt(Link::others)
        .filter(c -> links.afterInfection.get(c) && !free.get(c))
        .forEach(infectious::set);
    return links.feeding(
        infectious,
        c -> links.beforeSusceptible.get(c) && !free.get(c),
        k -> links.all.get(k).infection());
  }

  /** Importation strikes the never infected too; relapse and the end of latency do not. */
  private void findImports(BitSet sick) {
    double fastest = 0;
    Set<Position> entries = new HashSet<>();
    for (int k = 0; k < links.all.size(); k++) {
      Link link = links.all.get(k);
      if (link.isInternal() && neverInfected.get(link.from())) {
        if (link.infection()) {
          fastest = Math.max(fastest, links.sourceRates[k]);
        } else if (sick.get(link.to())) {
          entries.add(link.position());
        }
      }
    }
    for (int k = 0; k < links.all.size(); k++) {
      Link link = links.all.get(k);
      imports.set(
          k,
          link.infection()
              ? links.sourceRates[k] <= ENHANCEMENT * fastest
              : link.from() != OUTSIDE
                  && !sick.get(link.from())
                  && entries.contains(link.position()));
    }
  }

  /** The compartments where people are born or start, and those that they reach uninfected. */
  private BitSet reachedWithoutInfection(BitSet sick) {
    BitSet newborn = new BitSet();
    for (Link link : links.all) {
      if (link.from() == OUTSIDE
          && !sick.get(link.to())
          && !links.isDriven(link, links.afterInfection)) {
        newborn.set(link.to());
      }
    }
    BitSet born = reachableUninfected(newborn, sick);
    BitSet found =
        reachableUninfected(setOf(c -> !links.afterInfection.get(c) && !sick.get(c)), sick);
    found.or(born);
    // Without births, a cycle such as S, I, R, S does not show where it begins. It is taken to
    // begin with the most susceptible.
    Comparator<Integer> emptyLast = Comparator.comparing(c -> start[c] == 0);
    for (int c :
        links.susceptible.stream().boxed().sorted(emptyLast.thenComparing(byRisk())).toList()) {
      if (found.get(c) || sick.get(c)) {
        continue;
      }
      BitSet earlier = links.nearest(c, found, true);

      if (earlier.isEmpty()
          || (start[c] > 0
              && !earlier.intersects(born)
              && earlier.stream().noneMatch(other -> isMoreSusceptible(other, c))
              && isOnCycle(c))) {
        mixed.set(c, earlier.stream().anyMatch(other -> !isMoreSusceptible(c, other)));
        found.or(reachableUninfected(only(c), sick));
      }
    }
    return found;
  }

  private boolean isOnCycle(int compartment) {
    BitSet later = links.reachable(only(compartment), link -> true);
    return links.internal().anyMatch(link -> link.to() == compartment && later.get(link.from()));
  }

  private BitSet reachableUninfected(BitSet from, BitSet sick) {
    return links.reachable(from, link -> !link.infection() && !sick.get(link.to()));
  }

  /**
   * Whether people come here by recovering, as in an R that also takes the vaccinated. A V that
   * takes the susceptible and the recovered alike is not such a compartment, nor is the S of SIS.
   */
  private boolean takesInTheRecovered(int c) {
    if (!neverInfected.get(c)) {
      return false;
    }
    List<Link> entries = links.all.stream().filter(link -> link.to() == c).toList();
    List<Link> healthy =
        entries.stream()
            .filter(link -> link.from() == OUTSIDE || neverInfected.get(link.from()))
            .filter(link -> link.from() == OUTSIDE || !isMoreSusceptible(c, link.from()))
            .toList();
    for (Link entry : entries) {
      int from = entry.from();
      if (from != OUTSIDE
          && !neverInfected.get(from)
          && (infected.get(from)
              ? healthy.stream().noneMatch(link -> link.position().equals(entry.position()))
              : healthy.stream().noneMatch(link -> isAlike(link, entry)))
          && links.nearest(from, neverInfected, true).stream()
              .anyMatch(origin -> isMoreSusceptible(origin, c))) {
        return true;
      }
      if (from != OUTSIDE && infected.get(from) && isSecondInfection(c, from)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a move takes recovered people into a compartment that counts as never infected. Waning
   * into partial immunity does; the complete loss of immunity does not.
   */
  private boolean passesOnTheRecovered(Link move) {
    int to = move.to();
    if (!mixed.get(move.from()) || mixed.get(to) || !neverInfected.get(to)) {
      return false;
    }
    BitSet unmixed = neverInfectedBut(mixed);
    BitSet origins = caughtIn(move.from(), unmixed);
    return !origins.get(to)
        && origins.stream().anyMatch(origin -> !isMoreSusceptible(to, origin))
        && links.all.stream()
            .filter(link -> link.to() == to)
            .noneMatch(
                link ->
                    link.from() == OUTSIDE || (unmixed.get(link.from()) && isAlike(link, move)));
  }

  /** Whether two moves take people whatever their past: written together, or at the same rate. */
  private boolean isAlike(Link one, Link other) {
    double first = links.sourceRates[links.all.indexOf(one)];
    double second = links.sourceRates[links.all.indexOf(other)];
    return one.position().equals(other.position())
        || Math.max(first, second) <= ROUNDING * Math.min(first, second);
  }

  /** Whether those who recover from {@code from} into {@code c} all caught it somewhere else. */
  private boolean isSecondInfection(int c, int from) {
    BitSet origins = links.nearest(from, neverInfected, true);
    return links.susceptible.get(c)
        && !origins.get(c)
        && origins.stream()
            .anyMatch(origin -> !isMoreSusceptible(c, origin) && !isMoreSusceptible(origin, c));
  }

  private boolean hasSeveralOrigins(int c) {
    List<Integer> origins = origins(c);
    return origins.size() > 1
        && start[c] > SEED * origins.stream().mapToDouble(origin -> start[origin]).sum();
  }

  /** Where a compartment's people would be had they not been infected, the likeliest first. */
  private List<Integer> origins(int c) {
    return origins(c, neverInfectedBut(recovered));
  }

  private List<Integer> origins(int c, BitSet kept) {
    BitSet nearest = caughtIn(c, kept);
    if (nearest.isEmpty()) {
      nearest = links.nearest(c, kept, true);
    }
    if (nearest.isEmpty() && !infected.get(c) && links.afterInfection.get(c)) {
      // For example, infants with their mothers' antibodies.
      nearest = links.nearest(c, kept, false);
    }
    List<Integer> named = model.named().infectionFree();
    if (!named.isEmpty()) {
      return named.stream().filter(nearest::get).toList();
    }
    boolean anyone = nearest.stream().anyMatch(origin -> start[origin] > 0);
    return nearest.stream()
        .filter(origin -> !anyone || start[origin] > 0)
        .boxed()
        .sorted(byRisk())
        .toList();
  }

  /** The nearest of {@code kept} from which an infection, and not a vaccine, leads here. */
  private BitSet caughtIn(int c, BitSet kept) {
    return links.nearest(
        c,
        kept,
        true,
        link -> !kept.get(link.from()) || link.infection() || infected.get(link.to()));
  }

  private boolean isMoreSusceptible(int one, int other) {
    return links.susceptibility[one] > ROUNDING * links.susceptibility[other];
  }

  private Comparator<Integer> byRisk() {
    return Comparator.comparingDouble(c -> -links.susceptibility[c]);
  }

  private BitSet only(int compartment) {
    return setOf(c -> c == compartment);
  }

  BitSet setOf(IntPredicate member) {
    BitSet set = new BitSet();
    IntStream.range(0, links.size).filter(member).forEach(set::set);
    return set;
  }
}
