package recoup.layout;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartLegend;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDLbls;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;
import org.openxmlformats.schemas.drawingml.x2006.chart.STDLblPos;
import recoup.headless.Book;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** A chart in its place on a sheet. It is drawn after calculation, so that it saves its values. */
final class Drawing {
  private static final ImmutableList<String> PALETTE =
      ImmutableList.of(
          "1F5FA8", "E07B1A", "2E9467", "B8323C", "7B5EA7", "8A6D3B", "3BAFC9", "6B7280");
  private static final String PALE = "A9C4E2";

  /** 45 degrees upward, in the file's sixty-thousandths of a degree. */
  private static final int SLANT = -45 * 60_000;

  private final Canvas canvas;
  private final Chart spec;
  private final XSSFClientAnchor anchor = new XSSFClientAnchor();

  /** Over the rows from {@code top} up to {@code end}, and between two distances in characters. */
  Drawing(Canvas canvas, Chart spec, int top, int end, double from, double to) {
    this.canvas = canvas;
    this.spec = spec;
    anchor.setRow1(top);
    anchor.setDy1(4 * Units.EMU_PER_POINT);
    anchor.setRow2(end - 1);
    anchor.setDy2(13 * Units.EMU_PER_POINT);
    anchor.setCol1(column(from));
    anchor.setDx1(offset(from));
    anchor.setCol2(column(to));
    anchor.setDx2(offset(to));
  }

  void draw(Template book, Book.Result values) {
    draw(book::find, values::get);
  }

  /** From the cells behind each name, and the values at each address. */
  void draw(Function<String, NamedCells> names, Function<String, Grid> values) {
    XSSFChart chart = canvas.sheet.createDrawingPatriarch().createChart(anchor);
    chart.getGraphicFrame().setName(spec.title);
    chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
    chart.setTitleText(spec.title);
    chart.setTitleOverlay(false);
    chart.displayBlanksAs(DisplayBlanks.GAP);
    restyle(chart.getCTChart().getTitle(), 1200, true);
    boolean bars = spec.series.get(0).mark() == Chart.Mark.BAR;
    XDDFChartAxis x =
        bars
            ? chart.createCategoryAxis(AxisPosition.BOTTOM)
            : chart.createValueAxis(AxisPosition.BOTTOM);
    XDDFValueAxis y = chart.createValueAxis(AxisPosition.LEFT);
    describe(x, spec.x);
    describe(y, spec.y);
    y.getOrAddMajorGridProperties().setLineProperties(stroke(Look.RULE, 0.5));
    y.setCrossBetween(bars ? AxisCrossBetween.BETWEEN : AxisCrossBetween.MIDPOINT_CATEGORY);
    var area = chart.getCTChart().getPlotArea();
    area.getCatAxList().stream()
        .filter(axis -> axis.isSetTitle())
        .forEach(axis -> restyle(axis.getTitle(), 1000, false));
    if (spec.slanted) {
      var labels = area.getCatAxArray(0).addNewTxPr();
      labels.addNewBodyPr().setRot(SLANT);
      labels.addNewP().addNewPPr().addNewDefRPr();
    }
    for (var axis : area.getValAxList()) {
      restyle(axis.getTitle(), 1000, false);
      axis.getNumFmt().setSourceLinked(false);
    }

    XDDFChartData data = chart.createData(bars ? ChartTypes.BAR : ChartTypes.SCATTER, x, y);
    data.setVaryColors(false);
    if (data instanceof XDDFBarChartData columns) {
      columns.setBarDirection(BarDirection.COL);
      columns.setGapWidth(50);
    } else {
      ((XDDFScatterChartData) data).setStyle(ScatterStyle.LINE_MARKER);
    }
    Plot plot = new Plot(names, values, chart, data);
    spec.series.forEach(plot::add);
    if (data.getSeriesCount() - plot.unlisted.size() > 1) {
      XDDFChartLegend legend = chart.getOrAddLegend();
      legend.setPosition(LegendPosition.BOTTOM);
      for (int index : plot.unlisted) {
        var entry = chart.getCTChart().getLegend().addNewLegendEntry();
        entry.addNewIdx().setVal(index);
        entry.addNewDelete().setVal(true);
      }
    }
    var frame = chart.getCTChartSpace().addNewSpPr();
    frame.addNewSolidFill().addNewSrgbClr().setVal(Look.rgb("FFFFFF"));
    frame.setLn(stroke(Look.RULE, 0.75).getXmlObject());
  }

  /** The series of one chart, as they are added. */
  private final class Plot {
    private final Function<String, NamedCells> names;
    private final Function<String, Grid> values;
    private final XSSFChart chart;
    private final XDDFChartData data;
    private final List<Integer> unlisted = new ArrayList<>();
    private int solid;
    private int dashed;

    Plot(
        Function<String, NamedCells> names,
        Function<String, Grid> values,
        XSSFChart chart,
        XDDFChartData data) {
      this.names = names;
      this.values = values;
      this.chart = chart;
      this.data = data;
    }

    void add(Chart.Series series) {
      NamedCells x = names.apply(series.x());
      NamedCells y = names.apply(series.y());
      int rows = Math.min(spec.points, y.rows());
      if (series.mark() == Chart.Mark.LABELLED) {
        for (int row = 0; row < rows; row++) {
          unlisted.add(data.getSeriesCount());
          NamedCells label = names.apply(series.labels()).part(row, 1, 0);
          add(series.mark(), x.part(row, 1, 0), y.part(row, 1, 0), label, Look.NAVY);
        }
        return;
      }
      if (series.mark() == Chart.Mark.GUIDE) {
        unlisted.add(data.getSeriesCount());
        NamedCells across = x.part(spec.skipped, rows, 0);
        add(Chart.Mark.DASHED, across, y.part(spec.skipped, rows, 0), y.part(-1, 1, 0), "9AA3AD");
        return;
      }
      for (int column = 0; column < y.columns(); column++) {
        String colour =
            switch (series.mark()) {
              case BACKDROP -> PALE;
              case DASHED -> PALETTE.get(dashed++ % PALETTE.size());
              default -> PALETTE.get(solid++ % PALETTE.size());
            };
        add(
            series.mark(),
            x.part(spec.skipped, rows, Math.min(column, x.columns() - 1)),
            y.part(spec.skipped, rows, column),
            y.part(-1, 1, column),
            colour);
      }
    }

    private void add(Chart.Mark mark, NamedCells x, NamedCells y, NamedCells title, String colour) {
      XDDFDataSource<?> across =
          mark == Chart.Mark.BAR
              ? XDDFDataSourcesFactory.fromArray(
                  values.apply(x.address()).stream().map(Cells::text).toArray(String[]::new),
                  x.address())
              : numbers(x);
      XDDFChartData.Series series = data.addSeries(across, numbers(y));
      series.setTitle(
          Cells.text(values.apply(title.address()).get(0, 0)), new CellReference(title.address()));
      series.plot();
      if (series instanceof XDDFScatterChartData.Series points) {
        style(points, mark, colour);
      } else {
        series.setFillProperties(fill(colour));
        ((XDDFBarChartData.Series) series).setInvertIfNegative(false);
      }
    }

    private void style(XDDFScatterChartData.Series series, Chart.Mark mark, String colour) {
      series.setSmooth(false);
      if (mark == Chart.Mark.LINE || mark == Chart.Mark.DASHED) {
        XDDFLineProperties line = stroke(colour, mark == Chart.Mark.LINE ? 2 : 1.5);
        if (mark == Chart.Mark.DASHED) {
          line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
        }
        series.setLineProperties(line);
        series.setMarkerStyle(MarkerStyle.NONE);
        return;
      }
      series.setFillProperties(fill(colour));
      series.setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
      series.setMarkerStyle(MarkerStyle.CIRCLE);
      var scatter = chart.getCTChart().getPlotArea().getScatterChartArray(0);
      CTScatterSer xml = scatter.getSerArray(data.getSeriesCount() - 1);
      // POI's light schema jar lacks the type behind setMarkerSize.
      try (XmlCursor size = xml.getMarker().addNewSize().newCursor()) {
        size.toNextToken();
        size.insertAttributeWithValue(
            "val", mark == Chart.Mark.CLOUD || mark == Chart.Mark.BACKDROP ? "3" : "7");
      }
      xml.getMarker().addNewSpPr().addNewSolidFill().addNewSrgbClr().setVal(Look.rgb(colour));
      xml.getMarker().getSpPr().addNewLn().addNewNoFill();
      if (mark == Chart.Mark.LABELLED) {
        CTDLbls labels = xml.addNewDLbls();
        labels.addNewDLblPos().setVal(STDLblPos.R);
        labels.addNewShowLegendKey().setVal(false);
        labels.addNewShowVal().setVal(false);
        labels.addNewShowCatName().setVal(false);
        labels.addNewShowSerName().setVal(true);
        labels.addNewShowPercent().setVal(false);
        labels.addNewShowBubbleSize().setVal(false);
      }
    }

    /** A chart draws text as 0, so every cell must hold a number. */
    private XDDFNumericalDataSource<Double> numbers(NamedCells area) {
      Grid cells = values.apply(area.address());
      Preconditions.checkState(
          cells.stream().allMatch(Double.class::isInstance),
          "The chart %s would draw cells of %s that hold no number",
          spec.title,
          area.address());
      return XDDFDataSourcesFactory.fromArray(
          cells.stream().map(Double.class::cast).toArray(Double[]::new), area.address());
    }
  }

  private static void describe(XDDFChartAxis axis, Chart.Axis spec) {
    if (!spec.title().isEmpty()) {
      axis.setTitle(spec.title());
    }
    axis.setNumberFormat(spec.format() == Format.PERCENT ? "0%" : spec.format().code);
    axis.setCrosses(AxisCrosses.AUTO_ZERO);
    axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
    axis.setMajorTickMark(AxisTickMark.NONE);
    axis.getOrAddShapeProperties().setLineProperties(stroke("9AA3AD", 0.75));
    axis.setMinimum(spec.least());
    axis.setMaximum(spec.most());
    axis.setMajorUnit(spec.step());
  }

  private static void restyle(CTTitle title, int hundredths, boolean bold) {
    var run = title.getTx().getRich().getPArray(0).getRArray(0);
    var font = run.isSetRPr() ? run.getRPr() : run.addNewRPr();
    font.setSz(hundredths);
    font.setB(bold);
    font.addNewSolidFill().addNewSrgbClr().setVal(Look.rgb(bold ? Look.NAVY : Look.GREY));
  }

  private static XDDFSolidFillProperties fill(String colour) {
    return new XDDFSolidFillProperties(XDDFColor.from(Look.rgb(colour)));
  }

  private static XDDFLineProperties stroke(String colour, double points) {
    XDDFLineProperties line = new XDDFLineProperties(fill(colour));
    line.setWidth(points);
    return line;
  }

  private int column(double characters) {
    int column = 0;
    while (canvas.width(0, column + 1) <= characters) {
      column++;
    }
    return column;
  }

  private int offset(double characters) {
    return (int) ((characters - canvas.width(0, column(characters))) * Units.EMU_PER_CHARACTER);
  }
}
