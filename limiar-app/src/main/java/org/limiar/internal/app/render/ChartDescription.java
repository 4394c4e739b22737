package org.limiar.internal.app.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A chart in one language, as the JSON that {@code types.d.ts} describes and as a sentence. */
final class ChartDescription {
  private static final int MOST_CLOUD_POINTS = 6000;
  private static final int FEWEST_POINTS_A_CLOUD = 200;
  private static final int MOST_NAMES_READ = 12;

  private final Chart chart;
  private final Language language;
  private final Set<String> names = new LinkedHashSet<>();
  private final List<Map<String, Object>> layers;
  private boolean empty = true;

  ChartDescription(Chart chart, Language language) {
    this.chart = chart;
    this.language = language;
    layers = chart.layers().stream().map(this::layer).toList();
  }

  /** Whether there is no finite value to draw. */
  boolean isEmpty() {
    return empty;
  }

  String json() {
    return JsonWriter.compact(
        Json.object(
            "locale",
            language.tag(),
            "title",
            words(chart.title()),
            "x",
            axis(chart.x()),
            "y",
            axis(chart.y()),
            "layers",
            layers));
  }

  /** For those who cannot see the chart. */
  String alternative() {
    List<String> axes =
        Stream.of(chart.x(), chart.y())
            .map(axis -> words(axis.label()))
            .filter(label -> !label.isEmpty())
            .toList();
    List<Object> shown = new ArrayList<>(names.stream().limit(MOST_NAMES_READ).toList());
    if (names.size() > shown.size()) {
      shown.add(Message.of("render.others", names.size() - shown.size()));
    }
    return words(Message.of("render.chart", chart.title()))
        + (axes.isEmpty() ? "" : " " + words(Message.of("render.axes", axes)))
        + (shown.isEmpty() ? "" : " " + words(Message.of("render.shows", shown)));
  }

  private Map<String, Object> axis(Axis axis) {
    return Json.object(
        "label",
        words(axis.label()),
        "format",
        axis.format(),
        "prefix",
        Lines.safe(Figure.currencyPrefix(axis.currency())),
        "categories",
        axis.categories().stream().map(this::words).toList(),
        "log",
        axis.logarithmic(),
        "min",
        axis.min(),
        "max",
        axis.max());
  }

  private Map<String, Object> layer(Layer layer) {
    if (layer instanceof Layer.Series series) {
      int count =
          Math.min(
              series.x().length,
              series.shape() == Layer.Shape.CLOUD ? pointsACloud() : Integer.MAX_VALUE);
      return Json.object(
          "kind",
          series.shape(),
          "name",
          name(series.name()),
          "colour",
          series.colour(),
          "x",
          Arrays.copyOf(series.x(), count),
          "y",
          values(Arrays.copyOf(series.y(), count)));
    }
    if (layer instanceof Layer.Band band) {
      return Json.object(
          "kind",
          "band",
          "name",
          name(band.name()),
          "colour",
          band.colour(),
          "x",
          band.x(),
          "low",
          values(band.low()),
          "high",
          band.high());
    }
    if (layer instanceof Layer.Marks marks) {
      return Json.object("kind", "marks", "marks", marks.marks().stream().map(this::mark).toList());
    }
    if (layer instanceof Layer.Ray ray) {
      return Json.object(
          "kind",
          "ray",
          "label",
          name(ray.label()),
          "x",
          ray.x(),
          "y",
          ray.y(),
          "slope",
          ray.slope());
    }
    if (layer instanceof Layer.Rule rule) {
      return Json.object(
          "kind",
          "rule",
          "label",
          name(rule.label()),
          "vertical",
          rule.vertical(),
          "value",
          rule.value());
    }
    if (layer instanceof Layer.Bars bars) {
      return Json.object(
          "kind",
          "bars",
          "name",
          name(bars.name()),
          "colour",
          bars.colour(),
          "values",
          values(bars.values()),
          "stacked",
          bars.stacked());
    }
    if (layer instanceof Layer.Regions regions) {
      return Json.object(
          "kind",
          "regions",
          "x",
          regions.x(),
          "y",
          values(regions.y()),
          "cells",
          regions.cells(),
          "names",
          regions.names().stream().map(this::name).toList());
    }
    Layer.Tornado tornado = (Layer.Tornado) layer;
    return Json.object(
        "kind",
        "tornado",
        "base",
        tornado.base(),
        "label",
        words(Message.of("render.base", figure(tornado.base(), chart.x()))),
        "names",
        List.of(words(Message.of("render.low")), words(Message.of("render.high"))),
        "swings",
        tornado.swings().stream().map(this::swing).toList());
  }

  private Map<String, Object> mark(Layer.Mark mark) {
    empty &= !Double.isFinite(mark.x() + mark.y());
    return Json.object(
        "label",
        name(mark.label()),
        "colour",
        mark.colour(),
        "x",
        mark.x(),
        "y",
        mark.y(),
        "hollow",
        mark.hollow());
  }

  private Map<String, Object> swing(Layer.Swing swing) {
    return Json.object(
        "label",
        name(swing.label()),
        "inputs",
        List.of(words(swing.lowInput()), words(swing.highInput())),
        "results",
        values(swing.atLow(), swing.atHigh()));
  }

  private static Figure figure(double value, Axis axis) {
    return switch (axis.format()) {
      case MONEY -> Figure.money(value, axis.currency());
      case PERCENT -> Figure.percent(value);
      default -> Figure.of(value);
    };
  }

  private int pointsACloud() {
    long clouds =
        chart.layers().stream()
            .filter(
                layer ->
                    layer instanceof Layer.Series series && series.shape() == Layer.Shape.CLOUD)
            .count();
    return Math.max(FEWEST_POINTS_A_CLOUD, MOST_CLOUD_POINTS / (int) Math.max(2, clouds));
  }

  private double[] values(double... values) {
    empty &= Arrays.stream(values).noneMatch(Double::isFinite);
    return values;
  }

  private String name(Text text) {
    String name = words(text);
    if (!name.isEmpty()) {
      names.add(name);
    }
    return name;
  }

  private String words(Text text) {
    return Lines.oneLine(text, language);
  }
}
