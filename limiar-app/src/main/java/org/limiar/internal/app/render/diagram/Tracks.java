package org.limiar.internal.app.render.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.app.render.diagram.Layering.Cell;

/**
 * Places ordered cells across their layers. Linked cells are joined into straight tracks, as by
 * Brandes and Köpf; then each track moves towards those it is linked to, as far as there is room.
 */
final class Tracks {
  private static final int PULLS = 30;
  private static final double BOX_SPACING = 22;
  private static final double LINE_SPACING = 12;

  private record Link(Cell from, Cell to) {
    /** Long lines are straightened first, then arrows between neighbouring boxes. */
    int urgency() {
      Cell line = from.box ? to : from;
      long boxes =
          Stream.concat(line.earlier.stream(), line.later.stream())
              .filter(cell -> cell.box)
              .count();
      return !from.box && !to.box
          ? 0
          : boxes == 2 ? 1 : line.earlier.isEmpty() || line.later.isEmpty() ? 2 : 3;
    }

    /** Whether they cross or share an end, so that both cannot be straight. */
    boolean hinders(Link other) {
      return from.layer == other.from.layer
          && (from.across - other.from.across) * (to.across - other.to.across) <= 0;
    }
  }

  /** Two cells side by side, and the least distance between their centre lines. */
  private record Gap(Cell first, Cell second, double least) {
    double slack() {
      return second.across - first.across - least;
    }
  }

  private final Map<Cell, List<Cell>> tracks = new LinkedHashMap<>();
  private final List<Gap> gaps = new ArrayList<>();

  private Tracks(List<List<Cell>> layers) {
    List<Link> links = new ArrayList<>();
    for (List<Cell> layer : layers) {
      for (int i = 0; i < layer.size(); i++) {
        Cell cell = layer.get(i);
        tracks.put(cell, new ArrayList<>(List.of(cell)));
        cell.later.forEach(next -> links.add(new Link(cell, next)));
        if (i > 0) {
          Cell previous = layer.get(i - 1);
          gaps.add(
              new Gap(
                  previous,
                  cell,
                  previous.after
                      + cell.before
                      + (cell.box || previous.box ? BOX_SPACING : LINE_SPACING)));
        }
      }
    }
    straighten(links);
  }

  /** Takes the order within each layer from {@code across}, and leaves the place there. */
  static void place(List<List<Cell>> layers) {
    new Tracks(layers).place();
  }

  private void place() {
    // Midway between the packings to either side is free of overlaps too, and leans neither way.
    pack(true);
    Map<Cell, Double> packed = new HashMap<>();
    tracks.keySet().forEach(cell -> packed.put(cell, cell.across));
    pack(false);
    packed.forEach((cell, across) -> cell.across = (cell.across + across) / 2);
    List<List<Cell>> distinct = tracks.values().stream().distinct().toList();
    for (int pull = 0; pull < PULLS; pull++) {
      distinct.forEach(this::pull);
    }
  }

  private void straighten(List<Link> links) {
    links.sort(Comparator.comparingInt(Link::urgency));
    List<Link> straight = new ArrayList<>();
    for (Link link : links) {
      if (straight.stream().noneMatch(link::hinders)) {
        straight.add(link);
        List<Cell> joined = track(link.from());
        joined.addAll(track(link.to()));
        joined.forEach(cell -> tracks.put(cell, joined));
      }
    }
  }

  /** Tracks never cross, so pushing them apart comes to an end. */
  private void pack(boolean forward) {
    tracks.keySet().forEach(cell -> cell.across = 0);
    boolean moved = true;
    while (moved) {
      moved = false;
      for (Gap gap : gaps) {
        double slack = gap.slack();
        if (slack < -0.01) {
          move(track(forward ? gap.second() : gap.first()), forward ? -slack : slack);
          moved = true;
        }
      }
    }
  }

  private void pull(List<Cell> track) {
    Set<Cell> own = Set.copyOf(track);
    double[] pulls =
        track.stream()
            .flatMap(cell -> Stream.concat(cell.earlier.stream(), cell.later.stream()))
            .filter(other -> !own.contains(other))
            .mapToDouble(other -> other.across - track.get(0).across)
            .toArray();
    double step = Arrays.stream(pulls).average().orElse(0);
    for (Gap gap : gaps) {
      if (step > 0 && own.contains(gap.first())) {
        step = Math.min(step, Math.max(0, gap.slack()));
      } else if (step < 0 && own.contains(gap.second())) {
        step = Math.max(step, -Math.max(0, gap.slack()));
      }
    }
    move(track, step);
  }

  private static void move(List<Cell> track, double step) {
    track.forEach(cell -> cell.across += step);
  }

  private List<Cell> track(Cell cell) {
    return Objects.requireNonNull(tracks.get(cell));
  }
}
