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
import org.limiar.internal.app.render.diagram.Layering.Vertex;

/**
 * Places ordered vertices across their layers. Linked vertices are joined into straight tracks, as
 * by Brandes and Köpf; then each track moves towards those it is linked to, as far as there is
 * room.
 */
final class Tracks {
  private static final int PULLS = 30;
  private static final double BOX_SPACING = 22;
  private static final double LINE_SPACING = 12;

  private record Link(Vertex from, Vertex to) {
    /** Long lines are straightened first, then arrows between neighbouring boxes. */
    int urgency() {
      Vertex line = from.box ? to : from;
      Stream<Vertex> ends = Stream.concat(line.earlier.stream(), line.later.stream());
      boolean betweenBoxes = ends.filter(vertex -> vertex.box).count() == 2;
      boolean loose = line.earlier.isEmpty() || line.later.isEmpty();
      return !from.box && !to.box ? 0 : betweenBoxes ? 1 : loose ? 2 : 3;
    }

    /** Whether they cross or share an end, so that both cannot be straight. */
    boolean hinders(Link other) {
      return from.layer == other.from.layer
          && (from.across - other.from.across) * (to.across - other.to.across) <= 0;
    }
  }

  /** Two vertices side by side, and the least distance between their centre lines. */
  private record Gap(Vertex first, Vertex second, double least) {
    double slack() {
      return second.across - first.across - least;
    }
  }

  private final Map<Vertex, List<Vertex>> tracks = new LinkedHashMap<>();
  private final List<Gap> gaps = new ArrayList<>();

  private Tracks(List<List<Vertex>> layers) {
    List<Link> links = new ArrayList<>();
    for (List<Vertex> layer : layers) {
      for (int i = 0; i < layer.size(); i++) {
        Vertex vertex = layer.get(i);
        tracks.put(vertex, new ArrayList<>(List.of(vertex)));
        vertex.later.forEach(next -> links.add(new Link(vertex, next)));
        if (i > 0) {
          Vertex previous = layer.get(i - 1);
          double spacing = vertex.box || previous.box ? BOX_SPACING : LINE_SPACING;
          gaps.add(new Gap(previous, vertex, previous.after + vertex.before + spacing));
        }
      }
    }
    straighten(links);
  }

  /** Reads each vertex's order in its layer from {@code across}, and writes its position there. */
  static void place(List<List<Vertex>> layers) {
    new Tracks(layers).place();
  }

  private void place() {
    // Midway between the packings to either side is free of overlaps too, and leans neither way.
    pack(true);
    Map<Vertex, Double> packed = new HashMap<>();
    tracks.keySet().forEach(vertex -> packed.put(vertex, vertex.across));
    pack(false);
    packed.forEach((vertex, across) -> vertex.across = (vertex.across + across) / 2);
    List<List<Vertex>> distinct = tracks.values().stream().distinct().toList();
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
        List<Vertex> joined = track(link.from());
        joined.addAll(track(link.to()));
        joined.forEach(vertex -> tracks.put(vertex, joined));
      }
    }
  }

  /** Tracks never cross, so pushing them apart comes to an end. */
  private void pack(boolean forward) {
    tracks.keySet().forEach(vertex -> vertex.across = 0);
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

  private void pull(List<Vertex> track) {
    Set<Vertex> own = Set.copyOf(track);
    double[] pulls =
        track.stream()
            .flatMap(vertex -> Stream.concat(vertex.earlier.stream(), vertex.later.stream()))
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

  private static void move(List<Vertex> track, double step) {
    track.forEach(vertex -> vertex.across += step);
  }

  private List<Vertex> track(Vertex vertex) {
    return Objects.requireNonNull(tracks.get(vertex));
  }
}
