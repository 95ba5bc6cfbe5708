package recoup.headless;

import java.util.Locale;
import java.util.TimeZone;
import org.apache.poi.util.LocaleUtil;

/** Keeps the machine's locale and time zone out of POI's functions. */
final class EnglishLocale {
  private EnglishLocale() {}

  /** POI keeps both for each thread, so other threads are not touched. */
  static void during(Runnable work) {
    Locale locale = LocaleUtil.getUserLocale();
    TimeZone zone = LocaleUtil.getUserTimeZone();
    LocaleUtil.setUserLocale(Locale.US);
    LocaleUtil.setUserTimeZone(LocaleUtil.TIMEZONE_UTC);
    try {
      work.run();
    } finally {
      // Only a setting that was there is put back, so that the thread still follows the defaults.
      LocaleUtil.resetUserLocale();
      LocaleUtil.resetUserTimeZone();
      if (!locale.equals(LocaleUtil.getUserLocale())) {
        LocaleUtil.setUserLocale(locale);
      }
      if (!zone.equals(LocaleUtil.getUserTimeZone())) {
        LocaleUtil.setUserTimeZone(zone);
      }
    }
  }
}
