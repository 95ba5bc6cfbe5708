package recoup.host.calc;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import recoup.call.About;

/** Where Calc enters: it asks here for each implementation in {@code recoup.components}. */
public final class Components {
  private Components() {}

  /** The factory of the class of that name. UNO dictates this method's name. */
  public static XSingleComponentFactory __getComponentFactory(String name)
      throws ClassNotFoundException {
    About.setHost("LibreOffice Calc");
    return Factory.createComponentFactory(Class.forName(name), name, new String[] {name});
  }
}
