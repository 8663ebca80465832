package org.keelson.app.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.keelson.app.report.Scale.Tick;
import org.keelson.app.report.Series.Mark;

/** Draws a chart as an SVG file that needs no browser. */
final class ChartSvg {
  private static final double PLOT_HEIGHT = 340;
  private static final double ROW = 18;
  private static final double LABEL_WIDTH = 55;
  private static final double LABEL_HEIGHT = 13;
  private static final int NOTE_LETTERS = 120;

  private final Chart chart;
  private final List<LegendEntry> legend;
  private final List<Spot> labelled = new ArrayList<>();
  private final double left;
  private final double right = Svg.WIDTH - 2 * Svg.MARGIN;
  private final double top;
  private final double bottom;

  private record Spot(double x, double y) {}

  private record LegendEntry(Series series, String text, double x, double y) {}

  private ChartSvg(Chart chart) {
    this.chart = chart;
    legend = layOutLegend(chart.series());
    int letters = chart.y().ticks().stream().mapToInt(t -> t.label().length()).max().orElse(0);
    left = (chart.y().title().isEmpty() ? 24 : 46) + letters * Svg.LETTER;
    top = legend.isEmpty() ? 44 : legend.get(legend.size() - 1).y() + ROW;
    bottom = top + PLOT_HEIGHT;
  }

  static String draw(Chart chart, String caseName) {
    return new ChartSvg(chart).draw(caseName + ": " + chart.title());
  }

  private String draw(String title) {
    List<String> note = wrap(chart.note());
    Markup svg = Svg.open(bottom + 54 + ROW * note.size(), title);
    Svg.heading(svg, title);
    drawAxes(svg);
    chart.series().forEach(series -> drawSeries(svg, series));
    chart.series().forEach(series -> drawLabels(svg, series));
    legend.forEach(entry -> drawLegendEntry(svg, entry));
    for (int i = 0; i < note.size(); i++) {
      Svg.label(svg, note.get(i), Svg.MARGIN, bottom + 58 + ROW * i, "start", Colours.MUTED);
    }
    return Svg.close(svg);
  }

  private static List<LegendEntry> layOutLegend(List<Series> all) {
    List<LegendEntry> entries = new ArrayList<>();
    Set<String> seen = new HashSet<>(Set.of(""));
    double x = Svg.MARGIN;
    double y = 48;
    for (Series series : all) {
      if (seen.add(series.name())) {
        String text = Markup.shorten(series.name(), 48);
        double width = 36 + text.length() * Svg.LETTER;
        if (x + width > Svg.WIDTH) {
          x = Svg.MARGIN;
          y += ROW;
        }
        entries.add(new LegendEntry(series, text, x, y));
        x += width;
      }
    }
    return entries;
  }

  private static List<String> wrap(String text) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (!rest.isEmpty()) {
      int space = rest.length() <= NOTE_LETTERS ? -1 : rest.lastIndexOf(' ', NOTE_LETTERS);
      lines.add(space < 0 ? rest : rest.substring(0, space));
      rest = space < 0 ? "" : rest.substring(space + 1);
    }
    return lines;
  }

  private void drawAxes(Markup svg) {
    for (Tick tick : chart.x().ticks()) {
      double x = across(chart.x().fraction(tick));
      Svg.line(svg, x, top, x, bottom, Colours.GRID);
      Svg.label(svg, tick.label(), x, bottom + 14, "middle", Colours.MUTED);
    }
    for (Tick tick : chart.y().ticks()) {
      double y = down(chart.y().fraction(tick));
      Svg.line(svg, left, y, right, y, Colours.GRID);
      Svg.label(svg, tick.label(), left - 7, y, "end", Colours.MUTED);
    }
    Svg.line(svg, left, bottom, right, bottom, Colours.MUTED);
    Svg.line(svg, left, top, left, bottom, Colours.MUTED);
    String xTitle = Markup.shorten(chart.x().title(), 90);
    Svg.label(svg, xTitle, across(0.5), bottom + 35, "middle", Colours.INK);
    svg.open("g", "transform", "translate(" + Svg.point(20, down(0.5)) + ") rotate(-90)");
    Svg.label(svg, Markup.shorten(chart.y().title(), 54), 0, 0, "middle", Colours.INK);
    svg.close("g");
  }

  private void drawSeries(Markup svg, Series series) {
    String path =
        switch (series.mark()) {
          case LINE, DASHED, BAR -> curve(series);
          case AREA -> area(series);
          case LARGE_DOT, DOT, SMALL_DOT, RING, DIAMOND, TRIANGLE, CROSS, TEXT -> symbols(series);
        };
    if (!path.isEmpty()) {
      drawPath(svg, series, path);
    }
  }

  private String curve(Series series) {
    StringBuilder path = new StringBuilder();
    boolean joined = false;
    for (int i = 0; i < series.x().length; i++) {
      boolean known = known(series, i);
      if (known) {
        path.append(joined ? 'L' : 'M').append(Svg.point(x(series, i), y(series, i)));
      }
      joined = known;
    }
    return path.toString();
  }

  private String area(Series series) {
    String curve = curve(series);
    String floor = "V" + Markup.pixels(bottom) + "H";
    return curve.isEmpty() ? "" : curve + floor + Markup.pixels(x(series, 0)) + "Z";
  }

  /** Points that fall on one pixel are drawn once, which keeps a dense front small. */
  private String symbols(Series series) {
    Set<String> symbols = new LinkedHashSet<>();
    for (int i = 0; i < series.x().length && series.mark() != Mark.TEXT; i++) {
      if (known(series, i)) {
        symbols.add(symbol(series.mark(), Math.rint(x(series, i)), Math.rint(y(series, i))));
      }
    }
    return String.join("", symbols);
  }

  private static String symbol(Mark mark, double x, double y) {
    String shape =
        switch (mark) {
          case LARGE_DOT, DOT, SMALL_DOT -> "h0";
          case RING -> "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0";
          case DIAMOND -> "m0-7l7 7-7 7-7-7z";
          case TRIANGLE -> "m0-5l5 9h-10z";
          case CROSS -> "m-4-4l8 8m0-8l-8 8";
          case AREA -> "m-8-5h16v10h-16z";
          case LINE, DASHED, BAR, TEXT -> "m-8 0h16";
        };
    return "M" + Svg.point(x, y) + shape;
  }

  private static void drawPath(Markup svg, Series series, String path) {
    String colour = series.colour();
    svg.open("g", "fill", "none", "stroke", colour, "stroke-width", 1.8);
    switch (series.mark()) {
      case LARGE_DOT -> openDots(svg, path, 10);
      case DOT -> openDots(svg, path, 6);
      case SMALL_DOT -> openDots(svg, path, 3);
      case BAR -> svg.open("path", "d", path, "stroke-width", 13);
      case DASHED -> svg.open("path", "d", path, "stroke-width", 1.2, "stroke-dasharray", "5 4");
      case AREA -> svg.open("path", "d", path, "fill", colour, "opacity", 0.55, "stroke", "none");
      case DIAMOND, TRIANGLE -> svg.open("path", "d", path, "fill", colour, "stroke", "none");
      case LINE, RING, CROSS, TEXT -> svg.open("path", "d", path);
    }
    svg.close("path").close("g").raw("\n");
  }

  private static void openDots(Markup svg, String path, int diameter) {
    svg.open("path", "d", path, "stroke-width", diameter, "stroke-linecap", "round");
  }

  private void drawLabels(Markup svg, Series series) {
    double lift = series.mark() == Mark.TEXT ? 0 : 11;
    for (int i = 0; i < series.labels().size(); i++) {
      if (known(series, i)) {
        String text = Markup.shorten(series.labels().get(i), 40);
        double x = x(series, i);
        boolean fits = x + 8 + text.length() * Svg.LETTER < Svg.WIDTH;
        String anchor = fits ? "start" : "end";
        double y = freeHeight(x, y(series, i) - lift);
        Svg.clearLabel(svg, text, x + (fits ? 8 : -8), y, anchor);
      }
    }
  }

  /** Moves a label down until it is clear of those written before it. */
  private double freeHeight(double x, double wanted) {
    double y = wanted;
    for (Spot taken : labelled) {
      if (Math.abs(taken.x() - x) < LABEL_WIDTH && Math.abs(taken.y() - y) < LABEL_HEIGHT) {
        y = taken.y() + LABEL_HEIGHT;
      }
    }
    labelled.add(new Spot(x, y));
    return y;
  }

  private static void drawLegendEntry(Markup svg, LegendEntry entry) {
    drawPath(svg, entry.series(), symbol(entry.series().mark(), entry.x() + 8, entry.y()));
    Svg.label(svg, entry.text(), entry.x() + 22, entry.y(), "start", Colours.INK);
  }

  private boolean known(Series series, int i) {
    return Double.isFinite(x(series, i)) && Double.isFinite(y(series, i));
  }

  private double x(Series series, int i) {
    return across(chart.x().fraction(series.x()[i]));
  }

  private double y(Series series, int i) {
    return down(chart.y().fraction(series.y()[i]));
  }

  private double across(double fraction) {
    return left + fraction * (right - left);
  }

  private double down(double fraction) {
    return bottom - fraction * PLOT_HEIGHT;
  }
}
