package recoup.windows;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs in the Windows Java. It runs the classes of tests that it is given, named {@code *Checks} so
 * that Maven leaves them alone, and writes each test's fault, or nothing if it passed.
 */
final class OnWindows {
  static final String RESULTS = "results.properties";

  private OnWindows() {}

  public static void main(String[] classes) throws IOException {
    Properties faults = new Properties();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(Arrays.stream(classes).map(name -> selectClass(name)).toList())
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .build(),
            new TestExecutionListener() {
              @Override
              public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                String fault =
                    result.getThrowable().map(Throwables::getStackTraceAsString).orElse("");
                if (test.isTest() || !fault.isEmpty()) {
                  faults.put(test.getUniqueId(), fault);
                }
              }
            });
    try (Writer out = Files.newBufferedWriter(Path.of(RESULTS))) {
      faults.store(out, null);
    }
    System.exit(0); // a dialog leaves Swing's thread running
  }
}
