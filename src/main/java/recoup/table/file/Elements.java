package recoup.table.file;

import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/**
 * Walks a workbook's XML by local names, which ordinary and Strict Open XML files share. Only their
 * namespaces differ.
 */
final class Elements {
  private final XMLStreamReader xml;

  Elements(InputStream in) throws XMLStreamException {
    this.xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
  }

  /** Moves on, and says whether the part has more. */
  boolean next() throws XMLStreamException {
    return xml.hasNext() && xml.next() != XMLStreamReader.END_DOCUMENT;
  }

  /** Moves on, and says whether the element is still open. */
  boolean within(String element) throws XMLStreamException {
    return xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element);
  }

  boolean starts(String element) {
    return xml.isStartElement() && xml.getLocalName().equals(element);
  }

  /** Empty if the element has no such attribute. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  boolean isSet(String attribute) {
    return isTrue(attribute(attribute));
  }

  static boolean isTrue(String flag) {
    return flag.equals("1") || flag.equals("true");
  }

  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** The runs of text up to the element's end, without their phonetic guides. */
  String richText(String element) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (within(element)) {
      phonetic |= starts("rPh");
      if (!phonetic && starts("t")) {
        text.append(text());
      }
    }
    return unescaped(text.toString());
  }

  /** A cell's text writes a control character as _xHHHH_. */
  static String unescaped(String text) {
    return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
  }
}
