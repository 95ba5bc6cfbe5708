package recoup.headless;

import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import recoup.headless.sheet.SheetModel;

/** Works out why rows are hidden, which the file does not say and SUBTOTAL must know. */
final class HiddenRows {
  private HiddenRows() {}

  static void read(XSSFSheet sheet, SheetModel model) {
    CTWorksheet xml = sheet.getCTWorksheet();
    List<CellRangeAddress> filters =
        Stream.concat(
                Stream.ofNullable(xml.getAutoFilter()),
                sheet.getTables().stream().map(table -> table.getCTTable().getAutoFilter()))
            .filter(filter -> filter != null && filter.isSetRef() && hasCriteria(filter))
            .map(filter -> CellRangeAddress.valueOf(filter.getRef()))
            .toList();
    boolean filtered =
        !filters.isEmpty() || (xml.isSetSheetPr() && xml.getSheetPr().getFilterMode());
    for (Row row : sheet) {
      if (row.getZeroHeight()) {
        model.hide(
            row.getRowNum(),
            filters.stream().anyMatch(range -> range.containsRow(row.getRowNum()))
                ? SheetModel.Hidden.BY_FILTER
                : filtered ? SheetModel.Hidden.EITHER_WAY : SheetModel.Hidden.BY_HAND);
      }
    }
  }

  private static boolean hasCriteria(CTAutoFilter filter) {
    // A column with no child only hides its button. POI's short schema has no class for columns.
    try (XmlCursor column = filter.newCursor()) {
      for (boolean more = column.toFirstChild(); more; more = column.toNextSibling()) {
        if (column.getName().getLocalPart().equals("filterColumn")
            && column.getDomNode().hasChildNodes()) {
          return true;
        }
      }
      return false;
    }
  }
}
