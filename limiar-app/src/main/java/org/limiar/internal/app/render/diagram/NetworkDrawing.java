package org.limiar.internal.app.render.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.limiar.internal.app.present.Diagram;
import org.limiar.internal.app.present.Diagram.Arrow;
import org.limiar.internal.app.present.Diagram.State;
import org.limiar.internal.app.present.Diagram.Style;
import org.limiar.internal.app.render.Lines;
import org.limiar.internal.app.render.diagram.Layering.Vertex;
import org.limiar.internal.app.render.diagram.Svg.Point;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * States and arrows. States take the even layers and labels the odd ones; a line runs straight
 * through each layer, in a place of its own, and bends only between layers. So no line crosses a
 * box or a label.
 */
public final class NetworkDrawing {
  private static final int MOST_STATES = 40;
  private static final int MOST_ARROWS = 160;
  private static final double PAGE_HEIGHT = 1000;
  private static final double LOOP = 22;
  private static final double HEAD = 8;
  private static final double PORT_SPACING = 11;
  private static final double LABEL_GAP = 4;

  private record Box(State state, Caption name, Vertex vertex, double breadth) {}

  /**
   * An arrow's vertices in the order of the layers. A {@code turned} arrow runs against that order.
   */
  private record Route(
      Arrow arrow, Caption label, Vertex labelled, List<Vertex> vertices, boolean turned) {}

  private final Diagram.Network network;
  private final Language language;
  private final boolean rightwards;
  private final Layering layering = new Layering();
  private final Map<String, Box> boxes = new LinkedHashMap<>();
  private final List<Route> routes = new ArrayList<>();

  private NetworkDrawing(Diagram.Network network, Language language, boolean rightwards) {
    this.network = network;
    this.language = language;
    this.rightwards = rightwards;
    Map<String, Integer> ranks = Ranks.of(network);
    network.states().forEach(state -> addBox(state, 2 * ranks.getOrDefault(state.id(), 0)));
    network.arrows().stream()
        .filter(arrow -> !arrow.from().equals(arrow.to()))
        .forEach(this::addRoute);
    layering.arrange();
  }

  public static Optional<Text> refusal(Diagram.Network network) {
    int states = network.states().size();
    int arrows = network.arrows().size();
    return states > MOST_STATES || arrows > MOST_ARROWS
        ? Optional.of(Message.of("render.too_many_states", states, arrows))
        : Optional.empty();
  }

  /** From left to right, unless it would be clearly larger on the page from the top down. */
  public static Svg of(Diagram.Network network, Language language) {
    NetworkDrawing wide = new NetworkDrawing(network, language, true);
    NetworkDrawing tall = new NetworkDrawing(network, language, false);
    return (wide.scale() >= 0.85 * tall.scale() ? wide : tall).draw();
  }

  private double scale() {
    Point size = point(layering.length(), layering.breadth());
    return Math.min(1, Math.min(Svg.PAGE_WIDTH / size.x(), PAGE_HEIGHT / size.y()));
  }

  private void addBox(State state, int layer) {
    Caption name = Caption.of(words(state.label()), 13, 110, 3);
    Point size = point(Math.max(64, name.width() + 26), name.height() + 22);
    String id = state.id();
    long ports =
        network.arrows().stream().filter(a -> a.from().equals(id) != a.to().equals(id)).count();
    double breadth = Math.max(size.y(), ports * 9.0 + HEAD);
    Optional<Caption> loop = loop(state).map(this::label);
    Vertex vertex =
        layering.add(layer, true, Math.max(size.x(), loop.map(this::length).orElse(0.0)));
    vertex.before = breadth / 2;
    vertex.after = breadth / 2;
    loop.ifPresent(label -> vertex.before += LOOP + LABEL_GAP + breadth(label));
    boxes.put(state.id(), new Box(state, name, vertex, breadth));
  }

  private void addRoute(Arrow arrow) {
    Caption label = label(arrow);
    Vertex from = end(arrow.from(), arrow.to(), -1, label);
    Vertex to = end(arrow.to(), arrow.from(), 1, label);
    boolean turned = from.layer > to.layer;
    Vertex last = turned ? from : to;
    List<Vertex> vertices = new ArrayList<>(List.of(turned ? to : from));
    Vertex labelled = from.box ? to : from;
    for (int layer = vertices.get(0).layer + 1; layer < last.layer; layer++) {
      boolean bySource = Math.abs(layer - from.layer) == 1;
      Vertex vertex = layering.add(layer, false, bySource ? length(label) : 0);
      if (bySource) {
        vertex.before += LABEL_GAP + breadth(label);
        labelled = vertex;
      }
      vertices.add(vertex);
    }
    vertices.add(last);
    for (int i = 1; i < vertices.size(); i++) {
      Layering.link(vertices.get(i - 1), vertices.get(i));
    }
    routes.add(new Route(arrow, label, labelled, vertices, turned));
  }

  /** A state's vertex, or for the outside a loose end beside the other state. */
  private Vertex end(String id, String otherId, int side, Caption label) {
    if (!id.equals(Diagram.OUTSIDE)) {
      return box(id).vertex();
    }
    Vertex vertex =
        layering.add(box(otherId).vertex().layer + side, false, Math.max(2 * HEAD, length(label)));
    vertex.before += LABEL_GAP + breadth(label);
    return vertex;
  }

  private Svg draw() {
    Point size = point(layering.length(), layering.breadth());
    Svg svg = Svg.of(size.x(), size.y());
    routes.forEach(route -> drawRoute(svg, route));
    for (Box box : boxes.values()) {
      loop(box.state()).ifPresent(arrow -> drawLoop(svg, box, arrow));
      drawBox(svg, box);
    }
    return svg;
  }

  private void drawBox(Svg svg, Box box) {
    Style style = box.state().style();
    Point centre = point(box.vertex().along, box.vertex().across);
    Point size = point(box.vertex().length, box.breadth());
    Element group = svg.group("data-node", box.state().id(), words(box.state().label()));
    String fill = style == Style.START ? Svg.ACCENT : style == Style.DEAD ? "#e9ecef" : Svg.WASH;
    String stroke = style == Style.DEAD ? Svg.MUTED : Svg.ACCENT;
    double left = centre.x() - size.x() / 2;
    double top = centre.y() - size.y() / 2;
    boolean closed = style == Style.DEAD || style == Style.ABSORBING;
    for (int inset = 0; inset <= (closed ? 3 : 0); inset += 3) {
      Element outline =
          Svg.rectangle(
              group, left + inset, top + inset, size.x() - 2 * inset, size.y() - 2 * inset);
      Svg.set(outline, "rx", 9 - inset, "fill", fill, "stroke", stroke);
      Svg.set(outline, "stroke-width", closed ? 1 : 1.4);
    }
    box.name()
        .draw(group, centre.x(), centre.y(), "middle", style == Style.START ? Svg.WHITE : Svg.INK);
  }

  private void drawRoute(Svg svg, Route route) {
    List<Vertex> vertices = new ArrayList<>(route.vertices());
    if (route.turned()) {
      Collections.reverse(vertices);
    }
    int way = route.turned() ? -1 : 1;
    Vertex first = vertices.get(0);
    Vertex last = vertices.get(vertices.size() - 1);
    double across = port(first, vertices.get(1));
    double start = first.along + (first.box ? way : -way) * first.length / 2;
    StringBuilder path = new StringBuilder(Svg.path("M", point(start, across)));
    double tip = last.along + (last.box ? -way : way) * last.length / 2;
    for (int i = 1; i < vertices.size(); i++) {
      Vertex vertex = vertices.get(i);
      double leave = vertices.get(i - 1).along + way * vertices.get(i - 1).reach;
      double enter = vertex.along - way * (vertex.reach + (vertex.box ? HEAD : 0));
      double middle = (leave + enter) / 2;
      double next = port(vertex, vertices.get(i - 1));
      path.append(Svg.path("L", point(leave, across)));
      path.append(Svg.path("C", point(middle, across), point(middle, next), point(enter, next)));
      across = next;
    }
    Point base = point(tip - way * HEAD, across);
    Element group =
        drawArrow(svg, route.arrow(), path + Svg.path("L", base), base, point(tip, across));
    drawLabel(group, route.label(), route.labelled(), LABEL_GAP);
  }

  /** Where a line meets a vertex: as near to straight as the other lines on that side allow. */
  private double port(Vertex vertex, Vertex neighbour) {
    if (!vertex.box) {
      return vertex.across;
    }
    List<Vertex> side = neighbour.layer > vertex.layer ? vertex.later : vertex.earlier;
    long place = side.stream().filter(other -> other.across < neighbour.across).count();
    Box box =
        boxes.values().stream().filter(b -> b.vertex.equals(vertex)).findFirst().orElseThrow();
    double half = box.breadth() / 2 - HEAD;
    double spacing = Math.min(PORT_SPACING, 2 * half / side.size());
    double lowest = vertex.across - half + place * spacing;
    double highest = vertex.across + half - (side.size() - 1 - place) * spacing;
    return Math.max(lowest, Math.min(highest, neighbour.across));
  }

  private void drawLoop(Svg svg, Box box, Arrow arrow) {
    Vertex vertex = box.vertex();
    double edge = vertex.across - box.breadth() / 2;
    double far = edge - LOOP * 1.2;
    Point base = point(vertex.along + 10, edge - HEAD * 0.9);
    String path =
        Svg.path("M", point(vertex.along - 7, edge))
            + Svg.path("C", point(vertex.along - 22, far), point(vertex.along + 19, far), base);
    Element group = drawArrow(svg, arrow, path, base, point(vertex.along + 6.5, edge));
    drawLabel(group, label(arrow), vertex, box.breadth() / 2 + LOOP + LABEL_GAP);
  }

  private Element drawArrow(Svg svg, Arrow arrow, String path, Point base, Point tip) {
    String ends = words(Message.of("render.arrow", name(arrow.from()), name(arrow.to()))).strip();
    String label = words(arrow.label());
    Element group =
        svg.group("data-edge", arrow.id(), label.isEmpty() ? ends : ends + ": " + label);
    Svg.set(Svg.line(group, path, Svg.MUTED), "stroke-width", 1.2);
    // A thin line is hard to hover over or click.
    Svg.set(Svg.line(group, path, Svg.WHITE), "stroke-opacity", 0, "stroke-width", 10);
    double dx = (tip.y() - base.y()) * 0.45;
    double dy = (base.x() - tip.x()) * 0.45;
    Svg.polygon(group, tip, base.x() + dx, base.y() + dy, base.x() - dx, base.y() - dy)
        .attr("fill", Svg.MUTED);
    return group;
  }

  private void drawLabel(Element group, Caption label, Vertex vertex, double distance) {
    if (rightwards) {
      label.draw(
          group, vertex.along, vertex.across - distance - label.height() / 2, "middle", Svg.MUTED);
    } else {
      label.draw(group, vertex.across - distance, vertex.along, "end", Svg.MUTED);
    }
  }

  private Optional<Arrow> loop(State state) {
    return network.arrows().stream()
        .filter(arrow -> arrow.from().equals(state.id()) && arrow.to().equals(state.id()))
        .findFirst();
  }

  private Caption label(Arrow arrow) {
    return Caption.of(words(arrow.label()), 11.5, 110, 2);
  }

  private double length(Caption label) {
    return rightwards ? label.width() : label.height();
  }

  private double breadth(Caption label) {
    return rightwards ? label.height() : label.width();
  }

  private Box box(String id) {
    return Objects.requireNonNull(boxes.get(id), id);
  }

  private Text name(String id) {
    return id.equals(Diagram.OUTSIDE) ? Text.EMPTY : box(id).state().label();
  }

  private String words(Text text) {
    return Lines.oneLine(text, language);
  }

  /** Turns along and across into x and y. The same swap also turns them back. */
  private Point point(double along, double across) {
    return rightwards ? new Point(along, across) : new Point(across, along);
  }
}
