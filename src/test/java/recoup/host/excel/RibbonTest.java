package recoup.host.excel;

import static org.assertj.core.api.Assertions.assertThat;

import com.exceljava.jinx.ExcelAction;
import com.exceljava.jinx.ExcelAddIn;
import com.exceljava.jinx.IUnknown;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import recoup.commands.Command;

/** The ribbon against what Office and Jinx document. Neither of them has loaded it. */
class RibbonTest {
  @Test
  void isValid() throws Exception {
    SchemaFactory.newDefaultInstance()
        .newSchema(getClass().getResource("/ribbon-subset.xsd"))
        .newValidator()
        .validate(new StreamSource(new StringReader(Ribbon.xml())));
  }

  @Test
  void eachButtonHasAnIconAndACallbackThatStartsItsCommand() throws Exception {
    Map<String, Method> callbacks =
        Arrays.stream(Actions.class.getMethods())
            .filter(method -> method.isAnnotationPresent(ExcelAction.class))
            .collect(Collectors.toMap(m -> m.getAnnotation(ExcelAction.class).value(), m -> m));
    NodeList buttons =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(Ribbon.xml())))
            .getElementsByTagName("button");
    List<Command> started = new ArrayList<>();
    for (int i = 0; i < buttons.getLength(); i++) {
      Element button = (Element) buttons.item(i);
      Method callback = callbacks.remove(button.getAttribute("onAction"));
      assertThat(callback)
          .as("add a method for %s to Actions", button.getAttribute("onAction"))
          .isNotNull();
      assertThat(callback.getParameterTypes()).containsExactly(IUnknown.class);
      assertThat(callback.getReturnType()).isEqualTo(void.class);
      callback.invoke(new Actions(started::add), (Object) null);
      assertThat(started.get(i).label()).isEqualTo(button.getAttribute("label"));
      assertThat(
              ImageIO.read(getClass().getClassLoader().getResource(button.getAttribute("image")))
                  .getWidth())
          .isEqualTo(32);
    }
    assertThat(started).containsExactlyElementsOf(Command.all());
    assertThat(callbacks).isEmpty();
  }

  @Test
  void jinxIsToldOfTheCallbacksAndCanMakeTheirClass() throws Exception {
    assertThat(Files.readAllLines(Path.of("addin/jinx-classes.txt")))
        .contains(Actions.class.getName());
    assertThat(Actions.class.getConstructors())
        .containsExactly(Actions.class.getConstructor(ExcelAddIn.class));
  }
}
