package recoup.table.file;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.UnsupportedFileFormatException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JRuntimeException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import recoup.base.Failure;

/** An open workbook's sheets, shared texts and number formats. POI's own refuses a Strict file. */
final class XlsxParts {
  /** Something to do while the workbook is open. */
  interface Reading<T> {
    T from(XlsxParts book) throws IOException, InvalidFormatException, XMLStreamException;
  }

  /** A number format, and whether it shows a date or a time. */
  record NumberFormat(String code, boolean isDate) {
    static final NumberFormat GENERAL = new NumberFormat("General", false);
  }

  private final PackagePart workbook;
  private final Map<String, PackageRelationship> sheets = new LinkedHashMap<>();
  private boolean from1904;

  private XlsxParts(OPCPackage file)
      throws IOException, InvalidFormatException, XMLStreamException {
    List<PackageRelationship> main = ofType(file.getRelationships(), "officeDocument");
    PackagePart found = main.isEmpty() ? null : file.getPart(main.get(0));
    if (found == null) {
      throw new IOException("it holds no workbook");
    }
    this.workbook = found;
    try (InputStream in = workbook.getInputStream()) {
      for (Elements xml = new Elements(in); xml.next(); ) {
        from1904 |= xml.starts("workbookPr") && xml.isSet("date1904");
        if (xml.starts("sheet") && !xml.attribute("id").isEmpty()) {
          sheets.put(xml.attribute("name"), workbook.getRelationship(xml.attribute("id")));
        }
      }
    }
    if (sheets.isEmpty() || sheets.containsValue(null)) {
      throw new IOException("its sheets are missing");
    }
  }

  static <T> T read(Path file, Reading<T> reading) {
    try {
      OPCPackage book = OPCPackage.open(file.toFile(), PackageAccess.READ);
      try {
        return reading.from(new XlsxParts(book));
      } finally {
        book.revert();
      }
    } catch (IOException
        | InvalidFormatException
        | XMLStreamException
        | NumberFormatException
        | OpenXML4JRuntimeException
        | UnsupportedFileFormatException e) {
      throw Failure.value(
          "%s is not a sound xlsx workbook (%s); open it and save it again.",
          file, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** A sheet's XML. */
  InputStream sheet(String name) throws IOException, InvalidFormatException {
    return open(Objects.requireNonNull(sheets.get(name)));
  }

  /** The texts that cells refer to by their place. */
  List<String> sharedTexts() throws IOException, InvalidFormatException, XMLStreamException {
    List<String> texts = new ArrayList<>();
    for (PackageRelationship part : ofType(workbook.getRelationships(), "sharedStrings")) {
      try (InputStream in = open(part)) {
        for (Elements xml = new Elements(in); xml.next(); ) {
          if (xml.starts("si")) {
            texts.add(xml.richText("si"));
          }
        }
      }
    }
    return texts;
  }

  /** The number format of each style, by the text with which cells refer to it. */
  Map<String, NumberFormat> formats()
      throws IOException, InvalidFormatException, XMLStreamException {
    Map<Integer, String> codes = new HashMap<>();
    Map<String, NumberFormat> formats = new HashMap<>();
    for (PackageRelationship part : ofType(workbook.getRelationships(), "styles")) {
      try (InputStream in = open(part)) {
        for (Elements xml = new Elements(in); xml.next(); ) {
          if (xml.starts("numFmt")) {
            codes.put(formatId(xml), xml.attribute("formatCode"));
          } else if (xml.starts("cellXfs")) {
            while (xml.within("cellXfs")) {
              if (xml.starts("xf")) {
                formats.put(Integer.toString(formats.size()), format(formatId(xml), codes));
              }
            }
          }
        }
      }
    }
    return formats;
  }

  private static int formatId(Elements xml) {
    return Integer.parseInt("0" + xml.attribute("numFmtId"));
  }

  private static NumberFormat format(int id, Map<Integer, String> codes) {
    String code = codes.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id));
    return code == null
        ? NumberFormat.GENERAL
        : new NumberFormat(code, DateUtil.isADateFormat(id, code));
  }

  private InputStream open(PackageRelationship part) throws IOException, InvalidFormatException {
    try {
      return workbook.getRelatedPart(part).getInputStream();
    } catch (IllegalArgumentException e) {
      throw new IOException(part.getTargetURI() + " is missing", e);
    }
  }

  private static List<PackageRelationship> ofType(Iterable<PackageRelationship> all, String type) {
    return Streams.stream(all)
        .filter(link -> link.getRelationshipType().endsWith("/" + type))
        .toList();
  }
}
