package org.limiar.internal.app.render.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Lays out an acyclic graph in layers, after Sugiyama: every link joins neighbouring layers, the
 * order within layers is chosen for few crossings, and linked vertices are put in line. "Along" is
 * the direction of the links, and "across" that of a layer.
 */
final class Layering {
  private static final int SWEEPS = 12;
  private static final double MARGIN = 8;
  private static final double NARROWEST_GAP = 18;
  private static final double WIDEST_GAP = 64;

  /** A box, a label, or the place where a line passes through a layer. */
  static final class Vertex {
    final int layer;
    final boolean box;
    final double length;
    final List<Vertex> earlier = new ArrayList<>();
    final List<Vertex> later = new ArrayList<>();

    /** The room that it takes across, on each side of its centre line. Labels go before it. */
    double before;

    double after;
    double across;
    double along;

    /** Half the length of its layer, through which lines run straight. */
    double reach;

    private Vertex(int layer, boolean box, double length) {
      this.layer = layer;
      this.box = box;
      this.length = length;
    }
  }

  private final TreeMap<Integer, List<Vertex>> layers = new TreeMap<>();
  private double length;
  private double breadth;

  Vertex add(int layer, boolean box, double extent) {
    Vertex vertex = new Vertex(layer, box, extent);
    layers.computeIfAbsent(layer, unused -> new ArrayList<>()).add(vertex);
    return vertex;
  }

  static void link(Vertex from, Vertex to) {
    from.later.add(to);
    to.earlier.add(from);
  }

  double length() {
    return length;
  }

  double breadth() {
    return breadth;
  }

  void arrange() {
    order();
    Tracks.place(List.copyOf(layers.values()));
    List<Vertex> vertices = layers.values().stream().flatMap(List::stream).toList();
    double first = vertices.stream().mapToDouble(v -> v.across - v.before).min().orElse(0);
    vertices.forEach(vertex -> vertex.across += MARGIN - first);
    breadth = vertices.stream().mapToDouble(v -> v.across + v.after).max().orElse(0) + MARGIN;
    spaceLayers();
  }

  private void order() {
    layers.values().forEach(Layering::number);
    Map<Integer, List<Vertex>> best = new HashMap<>();
    int fewest = Integer.MAX_VALUE;
    for (int sweep = 0; sweep < SWEEPS && fewest > 0; sweep++) {
      boolean forward = sweep % 2 == 0;
      for (List<Vertex> layer : (forward ? layers : layers.descendingMap()).values()) {
        for (Vertex vertex : layer) {
          Stream<Vertex> linked = (forward ? vertex.earlier : vertex.later).stream();
          vertex.across = linked.mapToDouble(other -> other.across).average().orElse(vertex.across);
        }
        layer.sort(Comparator.comparingDouble(vertex -> vertex.across));
        number(layer);
      }
      layers.values().forEach(Layering::swapNeighbours);
      int crossings = layers.values().stream().mapToInt(Layering::crossings).sum();
      if (crossings < fewest) {
        fewest = crossings;
        layers.forEach((index, layer) -> best.put(index, new ArrayList<>(layer)));
      }
    }
    layers.putAll(best);
    layers.values().forEach(Layering::number);
  }

  private static void number(List<Vertex> layer) {
    for (int i = 0; i < layer.size(); i++) {
      layer.get(i).across = i - layer.size() / 2.0;
    }
  }

  private static void swapNeighbours(List<Vertex> layer) {
    for (int i = 1; i < layer.size(); i++) {
      Vertex a = layer.get(i - 1);
      Vertex b = layer.get(i);
      if (crossings(b.later, a.later) + crossings(b.earlier, a.earlier)
          < crossings(a.later, b.later) + crossings(a.earlier, b.earlier)) {
        Collections.swap(layer, i - 1, i);
      }
    }
    number(layer);
  }

  private static int crossings(List<Vertex> layer) {
    int count = 0;
    for (int i = 0; i < layer.size(); i++) {
      for (int j = i + 1; j < layer.size(); j++) {
        count += crossings(layer.get(i).later, layer.get(j).later);
      }
    }
    return count;
  }

  private static int crossings(List<Vertex> ofFirst, List<Vertex> ofSecond) {
    int count = 0;
    for (Vertex a : ofFirst) {
      for (Vertex b : ofSecond) {
        count += a.across > b.across ? 1 : 0;
      }
    }
    return count;
  }

  /** A gap grows with the sideways steps taken in it, so that curves stay gentle. */
  private void spaceLayers() {
    double at = MARGIN;
    for (List<Vertex> layer : layers.values()) {
      double reach = layer.stream().mapToDouble(vertex -> vertex.length / 2).max().orElse(0);
      double step = 0;
      for (Vertex vertex : layer) {
        vertex.reach = reach;
        vertex.along = at + reach;
        for (Vertex next : vertex.later) {
          step = Math.max(step, Math.abs(next.across - vertex.across));
        }
      }
      length = at + 2 * reach + MARGIN;
      at += 2 * reach + Math.min(WIDEST_GAP, NARROWEST_GAP + step / 3);
    }
  }
}
