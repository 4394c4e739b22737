package org.limiar.internal.app.render.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.limiar.internal.app.present.Diagram;
import org.limiar.internal.app.present.Diagram.Branch;
import org.limiar.internal.app.present.Diagram.Fork;
import org.limiar.internal.app.render.Lines;
import org.limiar.internal.app.render.diagram.Svg.Point;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * A decision tree from left to right: a column for each depth, a row for each leaf, and the leaves
 * in line. A branch has its name above it, and below it the probability and the rolled-back value.
 */
public final class TreeDrawing {
  private static final int MOST_PATHS = 80;
  private static final double RADIUS = 7;
  private static final double STUB = 16;
  private static final double PADDING = 8;
  private static final double VALUE_WIDTH = 130;

  /** A branch with its texts, and how far it and all that follow it reach above and below it. */
  private record MeasuredBranch(
      Branch branch,
      Caption name,
      Caption chance,
      Caption value,
      List<MeasuredBranch> children,
      double above,
      double below) {
    double height() {
      return above + below;
    }
  }

  private final Language language;
  private final List<Double> columns = new ArrayList<>();
  private double payoffs;

  private TreeDrawing(Language language) {
    this.language = language;
  }

  public static Optional<Text> refusal(Diagram.DecisionTree tree) {
    int paths = paths(tree.root());
    return paths > MOST_PATHS
        ? Optional.of(Message.of("render.too_many_paths", paths))
        : Optional.empty();
  }

  public static Svg of(Diagram.DecisionTree tree, Language language) {
    TreeDrawing drawing = new TreeDrawing(language);
    MeasuredBranch root = drawing.measure(tree.root(), 0);
    double leaves = drawing.end(drawing.columns.size() - 1);
    Svg svg = Svg.of(leaves + RADIUS + drawing.payoffs + 2 * PADDING, root.height());
    drawing.draw(svg, root, 0, root.above(), root.above(), false);
    return svg;
  }

  private static int paths(Branch branch) {
    return Math.max(1, branch.children().stream().mapToInt(TreeDrawing::paths).sum());
  }

  private MeasuredBranch measure(Branch branch, int depth) {
    boolean leaf = branch.children().isEmpty();
    Caption name = Caption.of(depth == 0 ? "" : words(branch.name()), 12, 120, 3);
    Caption chance = Caption.of(words(branch.probability()), 11, 110, 1);
    Caption value =
        Caption.of(Lines.safe(branch.value().in(language)), 11, leaf ? 190 : VALUE_WIDTH, 3);
    double width =
        Math.max(Math.max(name.width(), chance.width()), leaf ? 0 : value.width() + PADDING);
    if (columns.size() == depth) {
      columns.add(0.0);
    }
    columns.set(depth, Math.max(columns.get(depth), width + 2 * PADDING + 2 * RADIUS + STUB));
    payoffs = Math.max(payoffs, leaf ? value.width() : 0);

    List<MeasuredBranch> children =
        branch.children().stream().map(child -> measure(child, depth + 1)).toList();
    double above = Math.max(name.height(), leaf ? value.height() / 2 : 0) + PADDING;
    double below = PADDING + Math.max(chance.height(), value.height() / 2);
    if (!leaf) {
      double span = span(children) / 2;
      above = Math.max(above, span + children.get(0).above());
      below = PADDING + (chance.height() + value.height() + 2 * PADDING);
      below = Math.max(below, span + children.get(children.size() - 1).below());
    }
    return new MeasuredBranch(branch, name, chance, value, children, above, below);
  }

  /** From the line of the first to that of the last. */
  private static double span(List<MeasuredBranch> nodes) {
    return nodes.stream().mapToDouble(MeasuredBranch::height).sum()
        - nodes.get(0).above()
        - nodes.get(nodes.size() - 1).below();
  }

  /** Where the nodes of this depth stand. */
  private double end(int depth) {
    return columns.stream().limit(depth + 1L).mapToDouble(Double::doubleValue).sum()
        - STUB
        - RADIUS;
  }

  private void draw(
      Svg svg, MeasuredBranch node, int depth, double parentY, double y, boolean rejected) {
    Branch branch = node.branch();
    boolean leaf = node.children().isEmpty();
    double x = end(leaf ? columns.size() - 1 : depth);
    String tooltip =
        Stream.of(branch.name(), branch.probability(), branch.value())
            .map(this::words)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" · "));
    Element group = svg.group("data-node", branch.id(), tooltip);
    if (depth > 0) {
      drawBranch(group, node, new Point(end(depth - 1) + RADIUS, parentY), x, y, rejected);
    }
    drawNode(group, branch.fork(), x, y);
    if (leaf) {
      node.value().draw(group, x + RADIUS + PADDING, y, "start", Svg.INK);
      return;
    }
    double valueTop =
        y + (depth == 0 ? -node.value().height() / 2 - 2 : node.chance().height() + 6);
    drawValue(group, node.value(), x - RADIUS - PADDING / 2, valueTop);
    boolean decided = node.children().stream().anyMatch(child -> child.branch().chosen());
    double top = y - span(node.children()) / 2 - node.children().get(0).above();
    for (MeasuredBranch child : node.children()) {
      draw(svg, child, depth + 1, y, top + child.above(), decided && !child.branch().chosen());
      top += child.height();
    }
  }

  private static void drawBranch(
      Element group, MeasuredBranch node, Point from, double x, double y, boolean rejected) {
    boolean chosen = node.branch().chosen();
    double start = from.x() + STUB;
    String path = Svg.path("M", from, "L", start, y, "H", x);
    Element line = Svg.line(group, path, chosen ? Svg.ACCENT : Svg.MUTED);
    Svg.set(line, "stroke-width", chosen ? 2.6 : 1.1, "stroke-linejoin", "round");
    if (rejected) {
      // The usual double stroke across an option that is not taken.
      String strokes = Svg.path("M", x - RADIUS - 12, y + 4, "l 3 -8 m 1 8 l 3 -8");
      Svg.set(group.appendElement("path"), "d", strokes, "stroke", Svg.MUTED, "stroke-width", 1.2);
    }
    double left = start + PADDING / 2;
    Caption name = node.name();
    name.draw(group, left, y - 4 - name.height() / 2, "start", chosen ? Svg.ACCENT : Svg.INK);
    node.chance().draw(group, left, y + 3 + node.chance().height() / 2, "start", Svg.MUTED);
  }

  private static void drawValue(Element group, Caption value, double right, double top) {
    if (!value.lines().isEmpty()) {
      double width = value.width() + PADDING;
      Element box = Svg.rectangle(group, right - width, top, width, value.height() + 4);
      Svg.set(box, "rx", 3, "fill", Svg.WASH);
      value.draw(group, right - width / 2, top + 2 + value.height() / 2, "middle", Svg.ACCENT);
    }
  }

  private static void drawNode(Element group, Fork fork, double x, double y) {
    double left = x - RADIUS;
    double right = x + RADIUS - 1;
    Element shape =
        switch (fork) {
          case DECISION ->
              Svg.rectangle(group, left, y - RADIUS, 2 * RADIUS, 2 * RADIUS)
                  .attr("fill", "#0072b2");
          case CHANCE -> Svg.circle(group, x, y, RADIUS).attr("fill", "#009e73");
          case END ->
              Svg.polygon(group, left, y, right, y - RADIUS, right, y + RADIUS)
                  .attr("fill", "#d55e00");
          case MARKOV -> Svg.circle(group, x, y, RADIUS + 1).attr("fill", "#332288");
        };
    shape.attr("stroke", Svg.WHITE);
    if (fork == Fork.MARKOV) {
      new Caption(List.of("M"), 10).draw(group, x, y, "middle", Svg.WHITE);
    }
  }

  private String words(Text text) {
    return Lines.oneLine(text, language);
  }
}
