package recoup.host.excel;

import static org.assertj.core.api.Assertions.assertThat;

import com.exceljava.jinx.ExcelAddIn;
import com.google.common.reflect.Reflection;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import recoup.call.About;

/** Failures become real errors even if {@code jinx.ini} has lost its {@code error_handler}. */
class ErrorHandlerTest {
  private final String host = About.describe().replaceAll(".*; host: |; Java .*", "");

  /** The handler names Excel as the host, which later tests must not see. */
  @AfterEach
  void restoreTheHost() {
    About.setHost(host);
  }

  @Test
  void isSetWhenJinxMakesTheRibbonsCallbacks() {
    Map<String, Object> calls = new HashMap<>();
    new Actions(
        Reflection.newProxy(
            ExcelAddIn.class, (proxy, method, given) -> calls.put(method.getName(), given[0])));
    assertThat(calls.get("setErrorHandler")).isInstanceOf(ExcelErrors.class);
  }
}
