package recoup.cli;

import java.io.PrintWriter;

/** Work that lasts long enough for a progress bar on any machine, for a process of its own. */
public final class SlowWork {
  private SlowWork() {}

  public static void main(String[] args) throws InterruptedException {
    try (PassBar bar = new PassBar(new PrintWriter(System.err, true))) {
      bar.update(0, 2);
      Thread.sleep(2100);
      bar.update(1, 2);
    }
    System.out.println("Done.");
  }
}
