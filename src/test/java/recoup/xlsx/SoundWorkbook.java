package recoup.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import recoup.testing.RealData;

/**
 * Looks in an xlsx file for the known causes of Excel's offer to repair it: a part that breaks ISO
 * 29500's schemas, a link that leads nowhere, or a breach of {@link ExcelLimits}.
 */
public final class SoundWorkbook {
  private static final String TYPES = "[Content_Types].xml";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /**
   * We have no schemas for the parts that describe the package, so only their links are checked.
   */
  private static final String PACKAGING = "\\[Content_Types].xml|.*\\.rels|docProps/.*";

  private static final Supplier<Schema> SCHEMA = Suppliers.memoize(SoundWorkbook::loadSchema);

  /** The parts by name. One that is not XML has no document. */
  private final Map<String, Document> parts = new TreeMap<>();

  private final List<String> faults = new ArrayList<>();

  private SoundWorkbook() {}

  /** Without the schemas, which are among the {@link RealData}, the test is skipped. */
  public static void assertOpensWithoutRepair(Path workbook) {
    assertThat(faults(workbook)).as("what Excel would repair in %s", workbook).isEmpty();
  }

  static List<String> faults(Path workbook) {
    SoundWorkbook book = new SoundWorkbook();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry entry : zip.stream().filter(part -> !part.isDirectory()).toList()) {
        book.read(zip, entry);
      }
      book.checkTypes();
      for (String name : book.parts.keySet()) {
        book.check(name);
      }
      return book.faults;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The elements of that local name in a part; "*" gives all. */
  static List<Element> elements(Document part, String name) {
    NodeList found = part.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private void read(ZipFile zip, ZipEntry entry) throws IOException {
    parts.put(entry.getName(), null);
    if (entry.getName().matches(".*\\.(xml|rels)")) {
      try {
        parts.put(
            entry.getName(),
            DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(zip.getInputStream(entry)));
      } catch (SAXException | ParserConfigurationException e) {
        faults.add(entry.getName() + " is not XML: " + e.getMessage());
      }
    }
  }

  private void checkTypes() {
    Document types = parts.get(TYPES);
    List<String> named =
        elements(types, "Override").stream().map(e -> e.getAttribute("PartName")).toList();
    List<String> endings =
        elements(types, "Default").stream().map(e -> e.getAttribute("Extension")).toList();
    for (String name : parts.keySet()) {
      String ending = name.substring(name.lastIndexOf('.') + 1);
      boolean byDefault = endings.contains(ending) && !ending.equals("xml");
      if (!name.equals(TYPES) && !byDefault && !named.contains("/" + name)) {
        faults.add(name + " has no content type");
      }
    }
  }

  private void check(String name) throws IOException {
    Document part = parts.get(name);
    if (part == null) {
      return;
    }
    if (name.endsWith(".rels")) {
      checkTargets(name, part);
    }
    if (name.matches(PACKAGING)) {
      return;
    }
    List<String> links = linkIds(name);
    for (Element element : elements(part, "*")) {
      // Excel writes xml:space too, though the schemas lack it.
      element.removeAttributeNS(XMLConstants.XML_NS_URI, "space");
      String link = element.getAttributeNS(LINKS, "id");
      if (!link.isEmpty() && !links.contains(link)) {
        faults.add(name + " uses the link " + link + ", which is not listed");
      }
    }
    try {
      SCHEMA.get().newValidator().validate(new DOMSource(part));
      ExcelLimits.breaches(part).forEach(breach -> faults.add(name + ": " + breach));
    } catch (SAXException e) {
      faults.add(name + " breaks the schema: " + e.getMessage());
    }
  }

  private void checkTargets(String name, Document list) {
    URI folder = URI.create("/" + name.replaceFirst("_rels/[^/]*$", ""));
    for (Element link : elements(list, "Relationship")) {
      String target = link.getAttribute("Target");
      if (!link.getAttribute("TargetMode").equals("External")
          && !parts.containsKey(folder.resolve(target).getPath().substring(1))) {
        faults.add(name + " links to " + target + ", which is missing");
      }
    }
  }

  private List<String> linkIds(String name) {
    return Stream.ofNullable(parts.get(name.replaceFirst("([^/]*)$", "_rels/$1.rels")))
        .flatMap(list -> elements(list, "Relationship").stream())
        .map(link -> link.getAttribute("Id"))
        .toList();
  }

  private static Schema loadSchema() {
    Source[] files =
        Stream.of("sml.xsd", "dml-chart.xsd")
            .map(name -> new StreamSource(RealData.file("schemas/" + name).toFile()))
            .toArray(Source[]::new);
    try {
      return SchemaFactory.newDefaultInstance().newSchema(files);
    } catch (SAXException e) {
      throw new IllegalStateException(e);
    }
  }
}
