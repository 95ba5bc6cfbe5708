package recoup.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A native chart of named columns. A name that covers several columns gives a series for each. */
public final class Chart {
  /** How a series is drawn. */
  enum Mark {
    LINE,
    DASHED,
    /** A thin grey line with no entry in the legend. */
    GUIDE,
    /** Many small points. */
    CLOUD,
    /** Many small, pale points, through which a line still shows. */
    BACKDROP,
    /** A few large points. */
    DOTS,
    /** Points that each show a label. */
    LABELLED,
    BAR
  }

  /** {@code labels} names the column that labels each point, or is empty. */
  record Series(Mark mark, String x, String y, String labels) {}

  /** An axis's title and number format; its ends and step are NaN where the host chooses them. */
  record Axis(String title, Format format, double least, double most, double step) {}

  final String title;
  final List<Series> series = new ArrayList<>();
  Axis x;
  Axis y;
  boolean slanted;
  int skipped;
  int points = Integer.MAX_VALUE;

  private Chart(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** A chart with no series yet. Each series is called by its column's header. */
  public static Chart of(String title, String x, Format xFormat, String y, Format yFormat) {
    return new Chart(
        title,
        new Axis(x, xFormat, Double.NaN, Double.NaN, Double.NaN),
        new Axis(y, yFormat, Double.NaN, Double.NaN, Double.NaN));
  }

  /** Solid lines. */
  public Chart lines(String across, String... names) {
    return add(Mark.LINE, across, names);
  }

  /** Dashed lines, which take the colours from the first again, to pair with solid ones. */
  public Chart dashed(String across, String... names) {
    return add(Mark.DASHED, across, names);
  }

  /** A thin grey line, such as a diagonal, with no entry in the legend. */
  public Chart guide(String across, String name) {
    return add(Mark.GUIDE, across, name);
  }

  /** Many small points. */
  public Chart cloud(String across, String... names) {
    return add(Mark.CLOUD, across, names);
  }

  /** Many small, pale points, through which a line still shows. */
  public Chart backdrop(String across, String name) {
    return add(Mark.BACKDROP, across, name);
  }

  /** A few large points. */
  public Chart dots(String across, String... names) {
    return add(Mark.DOTS, across, names);
  }

  /** Points, each beside its label. */
  public Chart labelled(String across, String name, String labels) {
    series.add(new Series(Mark.LABELLED, across, name, labels));
    return this;
  }

  /** Columns over categories; a chart has either these or the other marks. */
  public Chart bars(String categories, String... names) {
    return add(Mark.BAR, categories, names);
  }

  /** Draws only the first rows. */
  public Chart first(int count) {
    return rows(0, count);
  }

  /** Draws only some rows, counted from 0. */
  public Chart rows(int first, int count) {
    skipped = first;
    points = count;
    return this;
  }

  /** Fixes the ends of the horizontal axis. */
  public Chart across(double least, double most) {
    return across(least, most, Double.NaN);
  }

  /** Fixes the ends of the horizontal axis, and the step between its labels. */
  public Chart across(double least, double most, double step) {
    x = new Axis(x.title, x.format, least, most, step);
    return this;
  }

  /** Fixes the ends of the vertical axis; NaN leaves one to the host. */
  public Chart up(double least, double most) {
    return up(least, most, Double.NaN);
  }

  /** Fixes the ends of the vertical axis, and the step between its labels. */
  public Chart up(double least, double most, double step) {
    y = new Axis(y.title, y.format, least, most, step);
    return this;
  }

  /** Sets the labels of the categories at a slant. */
  public Chart slanted() {
    slanted = true;
    return this;
  }

  private Chart add(Mark mark, String across, String... names) {
    Arrays.stream(names).forEach(name -> series.add(new Series(mark, across, name, "")));
    return this;
  }
}
