package recoup.templates;

import static recoup.layout.PageColumn.given;

import java.util.Map;
import recoup.kinds.residual.ResidualKind;
import recoup.layout.Template;
import recoup.templates.given.GivenModels;
import recoup.templates.lease.BookPage;
import recoup.templates.lease.BookWorkings;
import recoup.templates.lease.DeskPage;
import recoup.templates.lease.DeskWorkings;
import recoup.templates.lease.GuidePage;
import recoup.templates.lease.ModelInUse;
import recoup.templates.parts.ModelPage;

/** Puts the two lease workbooks together. */
final class LeaseBooks {

  /** The model that both lease workbooks ship with. */
  private static final String DEMO = "DEMO hedonic";

  private LeaseBooks() {}

  /** {@code lease-pricing.xlsx}. */
  static Template pricing(GivenModels given) {
    ModelInUse model = new ModelInUse(given.cells(ResidualKind.INSTANCE, DEMO));
    Template book =
        new Template(
            "Lease pricing",
            "Quotes a lease, values it for the lessor after the expected loss on return, and makes"
                + " a residual guide. It also works the published Jeep and Lexus study.",
            "The desk, the quote and the guide are Recoup's own. The study is by "
                + ResidualBook.CREDIT);
    DeskPage.add(book, model, ModelPage.SAMPLE);
    ModelPage.add(book, ResidualKind.INSTANCE, DEMO, given);
    DeskWorkings.add(book, model);
    GuidePage.addWorkings(book);
    LeaseStudy.add(book);
    return book;
  }

  /** {@code lease-book.xlsx}. */
  static Template book(GivenModels given) {
    ModelInUse model = new ModelInUse(given.cells(ResidualKind.INSTANCE, DEMO));
    Template book =
        new Template(
            "Lease book",
            "Compares the contract residuals of up to 20,000 leases with their forecasts, and gives"
                + " the expected loss on return and the loss in a bad market.",
            "The method is Recoup's own, so the checks are arithmetic. The market's risk is how far"
                + " the US Bureau of Labor Statistics' used-car price index has moved since 1990."
                + " The percentiles take the model's forecasts as right on average, and leave out"
                + " defaults and early returns.");
    BookPage.add(book, model, Map.of("Leases", "tape_sample", "Model", "model_sample"));
    BookWorkings.addLeases(book, model);
    ModelPage.add(book, ResidualKind.INSTANCE, DEMO, given);
    BookWorkings.addWorkings(book);
    return book;
  }
}
